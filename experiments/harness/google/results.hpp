#pragma once

#include "experiments/harness/sample.hpp"
#include "experiments/harness/store/records.hpp"

/// The JSON that Google Benchmark writes, in its versions 1.7 to 1.9.
namespace residua::bench {

inline constexpr const char* google_workload = "google-benchmark";
inline constexpr const char* unverified_warning =
    "the answers of Google Benchmark programs are not verified; only their times are compared";

struct BenchmarkName {
  std::string text;
  /// A program may have several benchmarks of one name. They count from 1.
  std::size_t number = 1;

  std::string shown() const {
    return one_line(text) + (number > 1 ? " #" + std::to_string(number) : "");
  }
  bool operator==(const BenchmarkName&) const = default;
};

struct GoogleBenchmark {
  BenchmarkName name;
  /// A sample for each repetition, or the median if only aggregates were written. A benchmark that
  /// reported an error ends as `crashed`, and one that skipped itself as `skipped`.
  std::vector<Sample> samples = {};
};

struct GoogleResults {
  /// What the file says of the machine, the date and the library.
  RunRecord run;
  std::vector<GoogleBenchmark> benchmarks;
  /// What was left out.
  Names notices;
};

/// What the time of a benchmark on several threads means. Version 1.7 divides it by their number,
/// and 1.9 does not. Empty for a run that was not imported.
std::string clock_of_threads(const RunRecord& run);

/// Throws InvalidInput, naming `file`.
GoogleResults parse_google_results(const std::string& text, const std::string& file);

}  // namespace residua::bench
