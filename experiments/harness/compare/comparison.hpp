#pragma once

#include <optional>
#include <string>

#include "experiments/harness/sample.hpp"
#include "experiments/harness/statistics.hpp"

namespace residua::bench {

/// In the order in which a summary lists them. The first two fail a comparison, and the next three
/// leave a point unchecked.
enum class Verdict {
  slower,
  failed,
  gone,
  not_compared,
  inconclusive,
  unconfirmed,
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

}  // namespace residua::bench
