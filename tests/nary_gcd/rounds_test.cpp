// Where the probes of a round go, and the threads that run them.
#include <gtest/gtest.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <latch>
#include <numeric>
#include <stdexcept>
#include <thread>
#include <vector>

#include "residua/poly/paper/probe_pool.hpp"
#include "residua/poly/paper/splits.hpp"

namespace residua::paper {
namespace {

using Indices = std::vector<std::size_t>;

TEST(Splits, EvenOnesFollowEquation4) {
  // A = 3, B = 13 and n = 4 give s = 2.
  EXPECT_EQ(even_splits({3, 14}, 4), (Indices{5, 8, 11}));
  EXPECT_EQ(even_splits({0, 6}, 2), (Indices{2}));
}

TEST(Splits, RiseWithinTheRangeAndUseEveryProbe) {
  for (std::size_t high = 3; high < 40; ++high) {
    for (std::size_t arity = 2; arity < 12; ++arity) {
      for (const Indices& splits :
           {even_splits({2, high}, arity), balanced_splits({2, high}, arity, 2 * high)}) {
        ASSERT_EQ(splits.size(), std::min(arity - 1, high - 2));
        EXPECT_GE(splits.front(), 2U);
        EXPECT_LT(splits.back(), high);
        EXPECT_EQ(std::ranges::adjacent_find(splits, std::greater_equal{}), splits.end());
      }
    }
  }
}

TEST(Splits, BalancedPartsAreShortWhereProbesAreDear) {
  Indices ends = balanced_splits({0, 100}, 4, 200);
  ends.push_back(100);
  Indices lengths(ends.size());
  std::adjacent_difference(ends.begin(), ends.end(), lengths.begin());
  EXPECT_TRUE(std::ranges::is_sorted(lengths));
  EXPECT_LT(4 * lengths.front(), lengths.back());
}

TEST(ProbePool, RunsEachTaskOnceInEveryRound) {
  for (const std::size_t threads : {1, 2, 5}) {
    ProbePool pool(threads);
    for (std::size_t round = 0; round < 200; ++round) {
      std::vector<int> runs(round % 9);
      pool.run(runs.size(), [&runs](std::size_t i) { ++runs[i]; });
      ASSERT_EQ(runs, std::vector<int>(round % 9, 1));
    }
  }
}

TEST(ProbePool, KeepsItsThreadsAndWakesThem) {
  constexpr int threads = 4;
  ProbePool pool(threads);
  for (int round = 1; round <= 3; ++round) {
    std::latch all_running(threads);
    std::vector<int> rounds_served(threads);
    pool.run(threads, [&](std::size_t i) {
      thread_local int served = 0;
      served = round == 1 ? 1 : served + 1;
      rounds_served[i] = served;
      all_running.arrive_and_wait();
    });
    EXPECT_EQ(rounds_served, std::vector<int>(threads, round));
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
}

TEST(ProbePool, HandsAnExceptionToTheCallerAndGoesOn) {
  ProbePool pool(3);
  EXPECT_THROW(pool.run(6, [](std::size_t /*i*/) { throw std::runtime_error("failed"); }),
               std::runtime_error);
  std::vector<int> runs(6);
  pool.run(runs.size(), [&runs](std::size_t i) { ++runs[i]; });
  EXPECT_EQ(runs, std::vector<int>(6, 1));
}

}  // namespace
}  // namespace residua::paper
