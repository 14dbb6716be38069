#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "experiments/harness/measure/protocol.hpp"

namespace residua::bench {

/// Times exactly `iterations` calls with Google Benchmark.
Timing time_calls(const std::function<void()>& call, std::uint64_t iterations);

/// How long these tasks take if each, in order, goes to the first of `cores` to be free.
double makespan(std::span<const double> task_seconds, std::size_t cores);

/// Adds what an algorithm reports to a Timing.
class Recorder : public Observer {
 public:
  Recorder(const Workload& workload, std::size_t threads)
      : workload_(workload), threads_(threads) {}

  const Timing& timing() const { return timing_; }

  void phase(std::string_view name, double seconds) override;
  void counter(std::string_view name, double value) override;
  void round(std::span<const double> task_seconds) override;
  void progress(std::string_view stage, std::size_t done, std::size_t total) override;

 private:
  const Workload& workload_;
  std::size_t threads_;
  Timing timing_;
};

}  // namespace residua::bench
