#include "experiments/harness/compare/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace residua::bench {
namespace {

/// The resident memory of one program differs by up to about this much from process to process.
constexpr double memory_noise_bytes = 1e6;

double median_peak(const Series& series) {
  const std::vector<double> peaks = series.values(&Sample::peak_bytes);
  return peaks.empty() ? 0 : estimate_median(peaks).median;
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
  // A time-out that the old side has too is no regression, nor is a library that is missing here.
  const bool is_lost = old_series.has_time() || old_series.samples.empty();
  if (is_failure(new_series.status()) || (is_lost && new_series.status() == Status::timeout)) {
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
                         const Estimate& ratio, const Thresholds& thresholds) {
  Comparison result = {.row = std::move(row),
                       .verdict = judge(ratio, thresholds.time),
                       .note = ratio.interval ? "" : "too few samples for an interval",
                       .old_seconds = median_time(old_series),
                       .new_seconds = median_time(new_series),
                       .ratio = ratio};
  const double old_peak = median_peak(old_series);
  const double new_peak = median_peak(new_series);
  result.has_memory = old_peak > 0 && new_peak > 0;
  // Without a threshold, twice the memory still gets a note.
  if (result.has_memory && new_peak > old_peak + std::max(thresholds.memory.value_or(1) * old_peak,
                                                          memory_noise_bytes)) {
    result.add_note(fmt::format("peak memory grew from {:.1f} MB to {:.1f} MB", old_peak / 1e6,
                                new_peak / 1e6));
    if (thresholds.memory && result.verdict != Verdict::slower) {
      result.verdict = Verdict::more_memory;
    }
  }
  return result;
}

Comparison compare_clocks(std::string row, const std::string& old_clock,
                          const std::string& new_clock) {
  return {std::move(row), Verdict::not_compared,
          fmt::format("the old side has {}, and the new one {}", old_clock, new_clock)};
}

Comparison compare_statuses(std::string row, const Series& old_series, const Series& new_series) {
  auto [verdict, note] = judge_statuses(old_series, new_series);
  return {std::move(row), verdict, std::move(note), median_time(old_series),
          median_time(new_series)};
}

}  // namespace residua::bench
