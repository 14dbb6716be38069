#pragma once

#include <memory>
#include <optional>
#include <string>

#include "experiments/harness/config/experiment.hpp"
#include "experiments/harness/measure/protocol.hpp"
#include "experiments/harness/system/process.hpp"

namespace residua::bench {

/// Takes the samples of one implementation at one point. They are measured by a worker process,
/// which starts when it is first needed and is stopped between samples.
class Sampler {
 public:
  /// `program` is the build of residua-bench to measure. The other arguments must outlive this.
  Sampler(const Experiment& experiment, const PlannedPoint& planned, const std::string& name,
          std::string program = own_program);

  /// One verified sample, or the reason why there is none. With `core`, a point on one thread runs
  /// there. Throws Interrupted, and std::system_error if no worker can be started.
  Sample take(std::optional<int> core = {});

  /// Ends the worker; another sample starts a new one.
  void retire() { worker_.reset(); }

  /// Whether the last sample failed because the program does not know the point.
  bool is_absent() const { return is_absent_; }

 private:
  void refuse_if_unfit() const;
  void start_worker();
  Reply ask(const Request& request, double limit, const std::string& stage);
  Timing time(std::uint64_t iterations, bool observe);
  Timing time_for(double seconds, bool observe);
  Sample measure(std::optional<int> core);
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
  /// From the first call of a worker.
  Timing probe_;
};

}  // namespace residua::bench
