#include "residua/core/detail/parallel.hpp"

#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <cstdlib>
#include <future>
#include <latch>
#include <mutex>
#include <set>
#include <stdexcept>
#include <thread>
#include <vector>

namespace residua::detail {
namespace {

struct Recorder : Observer {
  void round(std::span<const double> task_seconds) override {
    rounds.push_back(task_seconds.size());
  }
  void progress(std::string_view /*stage*/, std::size_t done, std::size_t /*total*/) override {
    steps.push_back(done);
  }

  std::vector<std::size_t> rounds;
  std::vector<std::size_t> steps;
};

TEST(Parallel, RunsEachTaskOnce) {
  for (const int threads : {-1, 0, 1, 3}) {
    std::vector<int> calls(100);
    parallel_for(threads, calls.size(), [&](std::size_t i) { ++calls[i]; });
    EXPECT_EQ(calls, std::vector<int>(100, 1));
  }
}

TEST(Parallel, PassesAnExceptionToTheCaller) {
  const auto task = [](std::size_t i) {
    if (i == 5) {
      throw std::out_of_range("five");
    }
  };
  EXPECT_THROW(parallel_for(3, 10, task), std::out_of_range);
}

/// Returns only if `threads` tasks run at the same time.
void meet(int threads) {
  std::latch all_here(threads);
  parallel_for(threads, threads, [&](std::size_t /*i*/) { all_here.arrive_and_wait(); });
}

TEST(Parallel, WakesSleepingHelpers) {
  for (const int threads : {2, 5, 3}) {
    meet(threads);
    std::this_thread::sleep_for(std::chrono::milliseconds(3));
  }
}

TEST(Parallel, UsesNoMoreThreadsThanAsked) {
  meet(6);
  std::mutex mutex;
  std::set<std::thread::id> seen;
  parallel_for(2, 20, [&](std::size_t /*i*/) {
    std::this_thread::sleep_for(std::chrono::microseconds(200));
    const std::lock_guard lock(mutex);
    seen.insert(std::this_thread::get_id());
  });
  EXPECT_LE(seen.size(), 2);
}

TEST(Parallel, WaitsForAHelperThatThrowsLate) {
  const std::thread::id caller = std::this_thread::get_id();
  std::latch both_here(2);
  const auto task = [&](std::size_t /*i*/) {
    both_here.arrive_and_wait();
    if (std::this_thread::get_id() != caller) {
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
      throw std::out_of_range("late");
    }
  };
  EXPECT_THROW(parallel_for(2, 2, task), std::out_of_range);
  meet(2);
}

TEST(Parallel, RunsAnInnerLoopOnTheThreadOfItsTask) {
  std::atomic<int> at_home = 0;
  parallel_for(3, 6, [&](std::size_t /*i*/) {
    const std::thread::id outer = std::this_thread::get_id();
    parallel_for(
        3, 50, [&](std::size_t /*j*/) { at_home += std::this_thread::get_id() == outer ? 1 : 0; });
  });
  EXPECT_EQ(at_home, 300);
}

TEST(Parallel, ServesConcurrentCallersThroughManyBriefLoops) {
  const auto count_up = [](int threads) {
    std::vector<int> calls(7);
    for (int round = 0; round < 3000; ++round) {
      parallel_for(threads, calls.size(), [&](std::size_t i) { ++calls[i]; });
    }
    return calls;
  };
  std::vector<std::future<std::vector<int>>> callers;
  for (const int threads : {2, 3, 4}) {
    callers.push_back(std::async(std::launch::async, count_up, threads));
  }
  for (std::future<std::vector<int>>& caller : callers) {
    EXPECT_EQ(caller.get(), std::vector<int>(7, 3000));
  }
}

TEST(Parallel, HasHelpersInTheChildOfAFork) {
#if defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "ThreadSanitizer allows no new threads after a fork";
#endif
  meet(3);
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);
    meet(3);
    std::_Exit(0);
  }
  int status = -1;
  waitpid(child, &status, 0);
  EXPECT_EQ(status, 0);
  meet(3);
}

TEST(Parallel, ReportsProgressAndRounds) {
  Recorder recorder;
  const Context context = {.threads = 2, .observer = &recorder};
  parallel_stage(context, "stage", 3, [](std::size_t /*i*/) {});
  parallel_round(context, 4, [](std::size_t /*i*/) {});
  EXPECT_EQ(recorder.steps, (std::vector<std::size_t>{1, 2, 3}));
  EXPECT_EQ(recorder.rounds, std::vector<std::size_t>{4});
}

}  // namespace
}  // namespace residua::detail
