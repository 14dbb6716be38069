#pragma once

#include "experiments/harness/google/results.hpp"

/// Runs a Google Benchmark program through its usual flags.
namespace residua::bench {

/// Those that match `filter`, or all if it is empty. Throws Error if the program cannot list them.
std::vector<BenchmarkName> list_benchmarks(const std::string& program, const std::string& filter,
                                           double timeout);

/// Each sample comes from a process that runs only this benchmark.
std::unique_ptr<SampleSource> open_benchmark(const std::string& program, const BenchmarkName& name,
                                             const Sampling& sampling);

}  // namespace residua::bench
