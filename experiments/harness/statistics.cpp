#include "experiments/harness/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace residua::bench {
namespace {

/// The chance that a 95% interval misses on one side, over all looks.
constexpr double total_tail = 0.025;
/// Student's t for two to six values, at that tail and at its share for each of max_looks.
constexpr std::array<double, 5> t_for_one_look = {12.70620, 4.30265, 3.18245, 2.77645, 2.57058};
constexpr std::array<double, 5> t_for_max_looks = {38.18846, 7.64880, 4.85666, 3.96079, 3.53411};

double median_of_sorted(const std::vector<double>& sorted) {
  return (sorted[(sorted.size() - 1) / 2] + sorted[sorted.size() / 2]) / 2;
}

/// From the `rank`-th least value to the `rank`-th greatest.
Interval between_ranks(const std::vector<double>& sorted, std::size_t rank) {
  return {sorted[rank - 1], sorted[sorted.size() - rank]};
}

/// The greatest r such that fewer than r of `count` values fall below the median with a chance of
/// at most `tail`.
std::size_t sign_test_rank(std::size_t count, double tail) {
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

Interval log_t_interval(const std::vector<double>& values, std::size_t looks) {
  const auto count = static_cast<double>(values.size());
  double mean = 0;
  for (const double value : values) {
    mean += std::log(value) / count;
  }
  double variance = 0;
  for (const double value : values) {
    variance += std::pow(std::log(value) - mean, 2) / (count - 1);
  }
  const auto& t_quantiles = looks == 1 ? t_for_one_look : t_for_max_looks;
  const double reach = t_quantiles.at(values.size() - 2) * std::sqrt(variance / count);
  return {std::exp(mean - reach), std::exp(mean + reach)};
}

}  // namespace

Estimate estimate_median(std::vector<double> values, std::size_t looks) {
  std::sort(values.begin(), values.end());
  const double median = median_of_sorted(values);
  if (values.size() == 1) {
    return {median, std::nullopt};
  }
  if (const std::size_t rank = sign_test_rank(values.size(), total_tail / looks); rank > 0) {
    return {median, between_ranks(values, rank)};
  }
  // A phase can be shorter than the clock's tick, and zero has no logarithm.
  const Interval interval =
      values.front() > 0 ? log_t_interval(values, looks) : between_ranks(values, 1);
  return {median, Interval{std::min(interval.low, median), std::max(interval.high, median)}};
}

Estimate estimate_ratio(const std::vector<double>& numerators,
                        const std::vector<double>& denominators, std::size_t looks) {
  std::vector<double> quotients(std::min(numerators.size(), denominators.size()));
  for (std::size_t i = 0; i < quotients.size(); ++i) {
    quotients[i] = numerators[i] / denominators[i];
  }
  return estimate_median(std::move(quotients), looks);
}

}  // namespace residua::bench
