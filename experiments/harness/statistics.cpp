#include "experiments/harness/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace residua::bench {
namespace {

/// The chance that a 95% interval misses on one side.
constexpr double tail = 0.025;
constexpr double normal_quantile = 1.959964;
/// Student's t at that tail, for two to five values.
constexpr std::array<double, 4> t_quantiles = {12.706205, 4.302653, 3.182446, 2.776445};

double median_of_sorted(const std::vector<double>& sorted) {
  return (sorted[(sorted.size() - 1) / 2] + sorted[sorted.size() / 2]) / 2;
}

/// From the `rank`-th least value to the `rank`-th greatest.
Interval between_ranks(const std::vector<double>& sorted, std::size_t rank) {
  return {sorted[rank - 1], sorted[sorted.size() - rank]};
}

/// The greatest r such that fewer than r of `count` values fall below the median with a chance of
/// at most `tail`.
std::size_t sign_test_rank(std::size_t count) {
  const auto n = static_cast<double>(count);
  double log_chance = -n * std::log(2.0);
  double total = std::exp(log_chance);
  std::size_t rank = 0;
  while (total <= tail) {
    log_chance += std::log((n - rank) / (rank + 1));
    total += std::exp(log_chance);
    ++rank;
  }
  return rank;
}

/// The same for the Mann-Whitney statistic, in the normal approximation with a correction for
/// continuity.
std::size_t rank_sum_rank(double m, double n) {
  const double deviation = std::sqrt(m * n * (m + n + 1) / 12);
  return static_cast<std::size_t>(std::max(0.0, m * n / 2 + 0.5 - normal_quantile * deviation));
}

Interval log_t_interval(const std::vector<double>& values) {
  const auto count = static_cast<double>(values.size());
  double mean = 0;
  for (const double value : values) {
    mean += std::log(value) / count;
  }
  double variance = 0;
  for (const double value : values) {
    variance += std::pow(std::log(value) - mean, 2) / (count - 1);
  }
  const double reach = t_quantiles.at(values.size() - 2) * std::sqrt(variance / count);
  return {std::exp(mean - reach), std::exp(mean + reach)};
}

}  // namespace

Estimate estimate_median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  const double median = median_of_sorted(values);
  if (values.size() == 1) {
    return {median, std::nullopt};
  }
  if (const std::size_t rank = sign_test_rank(values.size()); rank > 0) {
    return {median, between_ranks(values, rank)};
  }
  // A phase can be shorter than the clock's tick, and zero has no logarithm.
  const Interval interval = values.front() > 0 ? log_t_interval(values) : between_ranks(values, 1);
  return {median, Interval{std::min(interval.low, median), std::max(interval.high, median)}};
}

Estimate estimate_ratio(const std::vector<double>& numerators,
                        const std::vector<double>& denominators) {
  std::vector<double> quotients;
  for (const double numerator : numerators) {
    for (const double denominator : denominators) {
      quotients.push_back(numerator / denominator);
    }
  }
  std::sort(quotients.begin(), quotients.end());
  const double median = median_of_sorted(quotients);
  const std::optional<Interval> above = estimate_median(numerators).interval;
  const std::optional<Interval> below = estimate_median(denominators).interval;
  if (!above || !below) {
    return {median, std::nullopt};
  }
  if (const std::size_t rank = rank_sum_rank(numerators.size(), denominators.size()); rank > 0) {
    return {median, between_ranks(quotients, rank)};
  }
  return {median, Interval{above->low / below->high, above->high / below->low}};
}

bool is_precise_enough(const std::vector<double>& seconds) {
  if (seconds.size() < 2) {
    return false;
  }
  const auto [median, interval] = estimate_median(seconds);
  const double reach = std::sqrt(interval->high / interval->low) - 1;
  return (median >= 1 && reach <= 0.2) || (median >= 0.1 && seconds.size() >= 3 && reach <= 0.05);
}

}  // namespace residua::bench
