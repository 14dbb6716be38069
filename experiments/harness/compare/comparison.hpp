#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/sample.hpp"
#include "experiments/harness/statistics.hpp"
#include "experiments/harness/text.hpp"

namespace residua::bench {

/// In the order in which a summary lists them. Only the first two fail a comparison.
enum class Verdict {
  slower,
  failed,
  gone,
  unconfirmed,
  inconclusive,
  not_compared,
  added,
  faster,
  same,
};

/// One implementation at one point, in an old and a new build.
struct Comparison {
  std::string row;
  Verdict verdict;
  std::string note = {};
  std::optional<double> old_seconds = {};
  std::optional<double> new_seconds = {};
  /// The new time over the old.
  std::optional<Estimate> ratio = {};
};

/// `slower` or `faster` if the whole interval is beyond the threshold, `same` if it rules out a
/// slowdown beyond it, and else `inconclusive`.
Verdict judge(const Estimate& ratio, double threshold);

/// The comparison of two series that end in a time, with `ratio` between them.
Comparison compare_times(std::string row, const Series& old_series, const Series& new_series,
                         const Estimate& ratio, double threshold);

/// The comparison of two series of which one or both have no time. A series without samples stands
/// for a point that its build or run does not have.
Comparison compare_statuses(std::string row, const Series& old_series, const Series& new_series);

struct ComparisonSummary {
  std::string title;
  Names warnings = {};
  std::vector<Comparison> comparisons = {};

  bool has_passed() const;
  /// Prints a table, and writes it as Markdown to `markdown` unless that is empty.
  void publish(const std::filesystem::path& markdown) const;
};

}  // namespace residua::bench
