// A Google Benchmark program that knows nothing of Residua. NAP_FAULT makes it stand for builds
// that differ.

#include <benchmark/benchmark.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

namespace {

const std::string fault = std::getenv("NAP_FAULT") != nullptr ? std::getenv("NAP_FAULT") : "";

/// It states its own time, so that verdicts do not depend on the machine.
void stated(benchmark::State& state, double seconds) {
  for ([[maybe_unused]] const auto iteration : state) {
    state.SetIterationTime(seconds);
  }
}

void changeable(benchmark::State& state) {
  if (fault == "error") {
    state.SkipWithError("no <luck> & \xff");
  } else if (fault == "crash") {
    std::abort();
  } else if (fault == "hang") {
    pause();
  }
  std::vector<char> block(fault == "hungry" ? 50 << 20 : 1, 1);
  benchmark::DoNotOptimize(block.data());
  stated(state, fault == "slow" ? 0.02 : 0.01);
}

void counting(benchmark::State& state) {
  stated(state, 0.001 * static_cast<double>(state.range(0)));
  state.counters["note"] = 7;
  state.counters["zero"] = 0;
  state.counters["odd"] = NAN;
}

/// It leaves its time to Google Benchmark's default clock, which does not count sleep.
void dozing(benchmark::State& state) {
  for ([[maybe_unused]] const auto iteration : state) {
    usleep(fault == "slow" ? 20000 : 2000);
  }
}

}  // namespace

int main(int argc, char** argv) {
  std::cout << "a greeting\n";
  const auto steady = [](benchmark::State& state) { stated(state, 0.01); };
  benchmark::RegisterBenchmark("changeable", changeable)->UseManualTime();
  benchmark::RegisterBenchmark("counting", counting)
      ->Args({1, -5})
      ->Args({2, 3})
      ->ArgNames({"size", ""})
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond);
  benchmark::RegisterBenchmark("odd<a[1], b{2}*>(x|$^.+?\\)", steady)->UseManualTime()->Threads(1);
  benchmark::RegisterBenchmark("twice", steady)
      ->UseManualTime()
      ->Repetitions(2)
      ->ReportAggregatesOnly();
  benchmark::RegisterBenchmark("twice", changeable)->UseManualTime()->Repetitions(2);
  benchmark::RegisterBenchmark(fault == "older" ? "before" : "after", steady)->UseManualTime();
  if (std::getenv("NAP_DOZING") != nullptr) {
    benchmark::RegisterBenchmark("dozing", dozing);
  }
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
