#include "experiments/harness/measure/timing.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "experiments/harness/strings.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

struct Collector : benchmark::BenchmarkReporter {
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      timing += {.iterations = static_cast<std::uint64_t>(run.iterations),
                 .seconds = run.real_accumulated_time,
                 .cpu_seconds = run.cpu_accumulated_time};
    }
  }

  Timing timing;
};

}  // namespace

Timing time_calls(const std::function<void()>& call, std::uint64_t iterations) {
  const auto loop = [&call](benchmark::State& state) {
    for ([[maybe_unused]] const auto iteration : state) {
      call();
    }
  };
  benchmark::ClearRegisteredBenchmarks();
  benchmark::RegisterBenchmark("trial", loop)
      ->Iterations(static_cast<benchmark::IterationCount>(iterations))
      ->Repetitions(1)
      ->MeasureProcessCPUTime()
      ->UseRealTime();
  Collector collector;
  benchmark::RunSpecifiedBenchmarks(&collector, "trial");
  if (collector.timing.iterations != iterations) {
    throw Error("Google Benchmark did not run the iterations that were asked for");
  }
  return collector.timing;
}

double makespan(std::span<const double> task_seconds, std::size_t cores) {
  std::vector<double> busy_until(std::clamp<std::size_t>(task_seconds.size(), 1, cores));
  for (const double seconds : task_seconds) {
    *std::min_element(busy_until.begin(), busy_until.end()) += seconds;
  }
  return *std::max_element(busy_until.begin(), busy_until.end());
}

void Recorder::phase(std::string_view name, double seconds) {
  ++timing_.reports;
  if (contains(workload_.phases, name)) {
    timing_.phases[std::string(name)] += seconds;
  }
}

void Recorder::counter(std::string_view name, double value) {
  ++timing_.reports;
  if (contains(workload_.counters, name) && std::isfinite(value)) {
    timing_.counters[std::string(name)] = value;
  }
}

void Recorder::round(std::span<const double> task_seconds) {
  timing_.reports += task_seconds.size();
  timing_.parallel_saving += std::accumulate(task_seconds.begin(), task_seconds.end(), 0.0) -
                             makespan(task_seconds, threads_);
}

void Recorder::progress(std::string_view /*stage*/, std::size_t /*done*/, std::size_t /*total*/) {
  ++timing_.reports;
}

}  // namespace residua::bench
