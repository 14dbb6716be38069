#include "residua/core/detail/parallel.hpp"

#include <gtest/gtest.h>

#include <stdexcept>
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
