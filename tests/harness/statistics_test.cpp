#include "experiments/harness/statistics.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>
#include <random>

#include "experiments/harness/compare/comparison.hpp"
#include "experiments/harness/measure/stopping.hpp"
#include "experiments/harness/measure/timing.hpp"

namespace residua::bench {
namespace {

std::vector<double> one_to(std::size_t count) {
  std::vector<double> values(count);
  std::iota(values.rbegin(), values.rend(), 1);
  return values;
}

/// Skewed like times, with a median of `median`.
std::vector<double> draw(std::mt19937& engine, std::size_t count, double median) {
  std::lognormal_distribution<double> distribution(std::log(median), 0.3);
  std::vector<double> values(count);
  for (double& value : values) {
    value = distribution(engine);
  }
  return values;
}

/// The share of many intervals that hold `truth`.
template <class MakeEstimate>
double coverage(double truth, const MakeEstimate& make) {
  constexpr int trials = 2000;
  int hits = 0;
  for (int i = 0; i < trials; ++i) {
    const Interval interval = *make().interval;
    hits += interval.low <= truth && truth <= interval.high ? 1 : 0;
  }
  return static_cast<double>(hits) / trials;
}

TEST(Median, OneValueHasNoInterval) {
  EXPECT_EQ(estimate_median({3}).median, 3);
  EXPECT_FALSE(estimate_median({3}).interval);
  EXPECT_FALSE(estimate_ratio({3}, {1, 2}).interval);
}

TEST(Median, UsesTheRanksOfTheBinomialTables) {
  for (const auto& [count, rank] : {std::pair{6, 1}, {8, 1}, {9, 2}, {20, 6}, {100, 40}}) {
    const Estimate estimate = estimate_median(one_to(count));
    EXPECT_EQ(estimate.median, (count + 1) / 2.0);
    EXPECT_EQ(estimate.interval->low, rank);
    EXPECT_EQ(estimate.interval->high, count + 1 - rank);
  }
  EXPECT_EQ(estimate_median(one_to(1000)).interval->low, 469);
}

TEST(Median, FewValuesGetStudentsTOnLogarithms) {
  const Estimate estimate = estimate_median({std::exp(-1.0), 1, std::exp(1.0)});
  EXPECT_NEAR(std::log(estimate.interval->high), 4.3027 / std::sqrt(3), 1e-4);
  EXPECT_NEAR(estimate.interval->low * estimate.interval->high, 1, 1e-12);
  EXPECT_EQ(estimate_median({0, 1, 2}).interval->high, 2);
}

TEST(Intervals, HoldTheTruthAsOftenAsTheyClaim) {
  std::mt19937 engine(1);
  for (const std::size_t count : {2, 3, 4, 5, 6, 7, 9, 15, 30}) {
    const double of_median = coverage(5, [&] { return estimate_median(draw(engine, count, 5)); });
    EXPECT_GT(of_median, 0.935) << count;
    EXPECT_LT(of_median, 0.995) << count;
    const auto ratio = [&] {
      const std::vector<double> numerators = draw(engine, count, 6);
      return estimate_ratio(numerators, draw(engine, count, 2));
    };
    EXPECT_GT(coverage(3, ratio), 0.935) << count;
  }
}

TEST(Median, SeveralLooksShareTheTail) {
  for (const auto& [count, rank] : {std::pair{7, 1}, {11, 2}, {21, 5}, {63, 22}}) {
    EXPECT_EQ(estimate_median(one_to(count), max_looks).interval->low, rank);
  }
  const Estimate few = estimate_median({std::exp(-1.0), 1, std::exp(1.0)}, max_looks);
  EXPECT_NEAR(std::log(few.interval->high), 7.6488 / std::sqrt(3), 1e-4);
}

TEST(Ratio, CancelsWhatSlowsBothSidesOfAPair) {
  const Estimate ratio = estimate_ratio({2, 20, 200, 4, 40, 400, 5}, {1, 10, 100, 2, 20, 200});
  EXPECT_EQ(ratio.median, 2);
  EXPECT_EQ(ratio.interval->low, 2);
  EXPECT_EQ(ratio.interval->high, 2);
}

/// The coverage if sampling stops at the first look whose interval satisfies `is_enough`.
template <class IsEnough>
double coverage_with_stopping(std::size_t planned, std::size_t looks, const IsEnough& is_enough) {
  std::mt19937 engine(2);
  return coverage(1, [&] {
    const std::vector<double> all = draw(engine, samples_at_look(planned, max_looks - 1), 1);
    Estimate estimate{};
    for (std::size_t look = 0; look < max_looks; ++look) {
      const auto count = static_cast<std::ptrdiff_t>(samples_at_look(planned, look));
      estimate = estimate_median({all.begin(), all.begin() + count}, looks);
      if (is_enough(*estimate.interval)) {
        break;
      }
    }
    return estimate;
  });
}

/// The worst case: the truth lies on a claim's bound, so a run stops only when its interval misses.
bool excludes_one(Interval interval) {
  return interval.low > 1 || interval.high < 1;
}

TEST(Stopping, KeepsTheCoverageWhateverMakesItStop) {
  const auto is_narrow = [](Interval interval) { return interval.high < 1.5 * interval.low; };
  for (const std::size_t planned : {2, 3, 5, 7, 11, 12, 15}) {
    EXPECT_GT(coverage_with_stopping(planned, max_looks, excludes_one), 0.94) << planned;
    EXPECT_GT(coverage_with_stopping(planned, max_looks, is_narrow), 0.94) << planned;
  }
}

TEST(Stopping, WouldLoseItWithIntervalsForOneLook) {
  EXPECT_LT(coverage_with_stopping(3, 1, excludes_one), 0.92);
}

TEST(Stopping, PlansByTheFirstSampleOfTheSlowestCall) {
  const auto planned = [](double first, double second) {
    const Series quick{0, {}, "quick", {{.seconds = 1e-3}}};
    const Series other{0, {}, "other", {{.seconds = first}, {.seconds = second}}};
    return planned_samples({quick, other}, 15);
  };
  EXPECT_EQ(planned(0.01, 50), 15);
  EXPECT_EQ(planned(0.2, 0.2), 12);
  EXPECT_EQ(planned(2, 0.01), 5);
  EXPECT_EQ(planned(20, 20), 3);
}

TEST(Verdict, NeedsTheWholeIntervalBeyondTheThreshold) {
  EXPECT_EQ(judge({1.2, Interval{1.11, 1.3}}, 0.1), Verdict::slower);
  EXPECT_EQ(judge({1.2, Interval{1.09, 1.3}}, 0.1), Verdict::inconclusive);
  EXPECT_EQ(judge({1.07, Interval{1.05, 1.09}}, 0.1), Verdict::same);
  EXPECT_EQ(judge({1.07, Interval{1.05, 1.09}}, 0.02), Verdict::slower);
  EXPECT_EQ(judge({0.8, Interval{0.7, 0.9}}, 0.1), Verdict::faster);
  EXPECT_EQ(judge({5, std::nullopt}, 0.1), Verdict::inconclusive);
}

TEST(Makespan, GivesEachTaskToTheFirstFreeCore) {
  const std::vector<double> tasks = {3, 1, 1, 4};
  EXPECT_EQ(makespan(tasks, 1), 9);
  EXPECT_EQ(makespan(tasks, 2), 6);
  EXPECT_EQ(makespan(tasks, 64), 4);
  EXPECT_EQ(makespan({}, 2), 0);
}

}  // namespace
}  // namespace residua::bench
