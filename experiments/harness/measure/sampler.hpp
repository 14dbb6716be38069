#pragma once

#include <memory>
#include <optional>
#include <string>

#include "experiments/harness/config/experiment.hpp"
#include "experiments/harness/measure/protocol.hpp"
#include "experiments/harness/system/process.hpp"

namespace residua::bench {

/// Takes the verified samples of one implementation at one point. They are measured by a worker
/// process, which starts when it is first needed and is stopped while it waits.
class Sampler final : public SampleSource {
 public:
  /// `program` is the build of residua-bench to measure. The other arguments must outlive this.
  Sampler(const Experiment& experiment, const PlannedPoint& planned, const std::string& name,
          std::string program = own_program);

  Sample take(std::optional<int> core) override;
  void retire() override;
  bool is_absent() const override { return is_absent_; }

  /// Starts the worker ahead of its first turn, and waits until it has loaded. Several workers can
  /// load side by side between these two calls. A failure shows at the first turn.
  void launch();
  void await_launch();

  /// Part `turn` of `turns`, counting from 1, of one sample, so that other samplers can time their
  /// calls in between. Returns the sample once it is whole or has failed, at the last turn at most.
  std::optional<Sample> take_turn(std::size_t turn, std::size_t turns, std::optional<int> core);

 private:
  void refuse_if_unfit() const;
  void start_worker();
  void set_up();
  bool is_warm(const Timing& first_call) const;
  Reply ask(const Request& request, double limit, const std::string& stage);
  Timing time(std::uint64_t iterations, bool observe);
  void time_until(double seconds, bool observe, Timing& total);
  void wake_worker(std::optional<int> core);
  bool fits_beside_others() const;
  std::optional<Sample> measure(double share, bool is_first_turn, std::optional<int> core);
  Sample check_and_describe(const Timing& timed, const Timing& observed);

  const Experiment& experiment_;
  const PlannedPoint& planned_;
  const Implementation& implementation_;
  std::string program_;
  std::uint64_t threads_;
  bool lacks_cores_;
  std::unique_ptr<Process> worker_;
  double call_seconds_ = 0;
  bool is_absent_ = false;
  bool is_set_up_ = false;
  /// From the first call of a worker.
  Timing probe_;
  /// The calls of the current sample, and those that are observed if these cannot be.
  Timing timed_;
  std::optional<Timing> observed_;
  std::uint64_t peak_bytes_ = 0;
};

/// The core that this process is on, and that is therefore free while it waits for a worker.
std::optional<int> current_core();

}  // namespace residua::bench
