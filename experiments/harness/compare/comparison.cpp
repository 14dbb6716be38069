#include "experiments/harness/compare/comparison.hpp"

#include <fmt/core.h>

#include <utility>

namespace residua::bench {
namespace {

bool is_broken(const Series& series) {
  return !series.samples.empty() &&
         (is_failure(series.status()) || series.status() == Status::timeout);
}

std::optional<double> median_time(const Series& series) {
  if (!series.has_time()) {
    return std::nullopt;
  }
  return estimate_median(series.values(&Sample::seconds)).median;
}

std::string describe_status(const Series& series) {
  return fmt::format("{}: {}", status_name(series.status()), series.samples.back().note);
}

std::pair<Verdict, std::string> judge_statuses(const Series& old_series, const Series& new_series) {
  if (new_series.samples.empty()) {
    return {Verdict::gone, "only the old side has it"};
  }
  if (new_series.has_time()) {
    if (old_series.samples.empty()) {
      return {Verdict::added, ""};
    }
    return {Verdict::not_compared, "the old side has " + describe_status(old_series)};
  }
  if (is_failure(new_series.status())) {
    return {Verdict::failed, describe_status(new_series)};
  }
  // A time-out that the old side has too is no regression, nor is a library that is missing here.
  const bool is_lost = old_series.has_time() || old_series.samples.empty();
  if (is_lost && is_broken(new_series)) {
    return {Verdict::failed, describe_status(new_series)};
  }
  return {old_series.has_time() ? Verdict::gone : Verdict::not_compared,
          describe_status(new_series)};
}

}  // namespace

Verdict judge(const Estimate& ratio, double threshold) {
  const double limit = 1 + threshold;
  if (!ratio.interval) {
    return Verdict::inconclusive;
  }
  if (ratio.interval->low > limit) {
    return Verdict::slower;
  }
  if (ratio.interval->high > limit) {
    return Verdict::inconclusive;
  }
  return ratio.interval->high < 1 / limit ? Verdict::faster : Verdict::same;
}

Comparison compare_times(std::string row, const Series& old_series, const Series& new_series,
                         const Estimate& ratio, double threshold) {
  return {.row = std::move(row),
          .verdict = judge(ratio, threshold),
          .note = ratio.interval ? "" : "too few samples for an interval",
          .old_seconds = median_time(old_series),
          .new_seconds = median_time(new_series),
          .ratio = ratio};
}

Comparison compare_statuses(std::string row, const Series& old_series, const Series& new_series) {
  auto [verdict, note] = judge_statuses(old_series, new_series);
  return {std::move(row), verdict, std::move(note), median_time(old_series),
          median_time(new_series)};
}

}  // namespace residua::bench
