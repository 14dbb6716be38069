#include "residua/core/detail/parallel.hpp"

#include <omp.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <mutex>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/thread_team.hpp"

namespace residua::detail {

namespace {

thread_local bool is_in_shared_loop = false;

/// Loops do not nest, and the limits of OpenMP bind them as they would bind a parallel region.
std::size_t allowed_threads(int threads) {
  if (is_in_shared_loop || omp_get_active_level() >= omp_get_max_active_levels()) {
    return 1;
  }
  return std::clamp(threads, 1, omp_get_thread_limit());
}

}  // namespace

void run_on_threads(int threads, std::size_t count, const Task& task) {
  const std::size_t team = std::min(allowed_threads(threads), count);
  if (team <= 1) {
    for (std::size_t i = 0; i < count; ++i) {
      task(i);
    }
    return;
  }
  std::atomic<std::size_t> next = 0;
  std::atomic_flag failed;
  std::exception_ptr failure;
  const auto work = [&] {
    is_in_shared_loop = true;
    try {
      for (std::size_t i = next++; i < count; i = next++) {
        task(i);
      }
    } catch (...) {
      next = count;
      if (!failed.test_and_set()) {
        failure = std::current_exception();
      }
    }
    is_in_shared_loop = false;
  };
  run_with_helpers(team - 1, std::ref(work));
  if (failure) {
    std::rethrow_exception(failure);
  }
}

void parallel_stage(const Context& context, std::string_view stage, std::size_t count,
                    const Task& task) {
  if (context.observer == nullptr) {
    parallel_for(context.threads, count, task);
    return;
  }
  std::mutex observer_mutex;
  std::size_t done = 0;
  parallel_for(context.threads, count, [&](std::size_t i) {
    task(i);
    const std::lock_guard lock(observer_mutex);
    context.observer->progress(stage, ++done, count);
  });
}

void parallel_round(const Context& context, std::size_t count, const Task& task) {
  if (context.observer == nullptr) {
    parallel_for(context.threads, count, task);
    return;
  }
  std::vector<double> seconds(count);
  parallel_for(context.threads, count, [&](std::size_t i) {
    const auto start = std::chrono::steady_clock::now();
    task(i);
    seconds[i] = seconds_since(start);
  });
  context.observer->round(seconds);
}

}  // namespace residua::detail
