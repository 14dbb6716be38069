#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "experiments/harness/sample.hpp"
#include "experiments/harness/statistics.hpp"

namespace residua::bench {

/// In the order in which a summary lists them. The first three fail a comparison, and the next
/// three leave a point unchecked.
enum class Verdict {
  slower,
  more_memory,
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
  /// Whether both sides know their peak memory.
  bool has_memory = false;

  void add_note(const std::string& more) { note += (note.empty() ? "" : "; ") + more; }
  bool is_failing() const { return verdict <= Verdict::failed; }
  bool is_unchecked() const { return !is_failing() && verdict <= Verdict::inconclusive; }
};

/// What `compare` and `gate` are asked for.
struct ComparisonOptions {
  std::optional<double> threshold;  ///< in place of each config's
  std::optional<double> memory_threshold;
  std::filesystem::path markdown;
  std::filesystem::path junit;
  bool strict = false;  ///< also fail on a point that was not checked
};

/// The growth that is allowed, as a fraction.
struct Thresholds {
  double time;
  std::optional<double> memory;
};

/// `slower` or `faster` if the whole interval is beyond the threshold, `same` if it rules out a
/// slowdown beyond it, and else `inconclusive`.
Verdict judge(const Estimate& ratio, double threshold);

/// The comparison of two series that end in a time, with `ratio` between them.
Comparison compare_times(std::string row, const Series& old_series, const Series& new_series,
                         const Estimate& ratio, const Thresholds& thresholds);

/// For times that do not mean the same on both sides.
Comparison compare_clocks(std::string row, const std::string& old_clock,
                          const std::string& new_clock);

/// The comparison of two series of which one or both have no time. A series without samples stands
/// for a point that its build or run does not have.
Comparison compare_statuses(std::string row, const Series& old_series, const Series& new_series);

}  // namespace residua::bench
