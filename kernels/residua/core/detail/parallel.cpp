#include "residua/core/detail/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "residua/core/detail/observe.hpp"

namespace residua::detail {

namespace {

template <class Function>
void share_out(int team, std::size_t count, const Function& function) {
#if defined(__SANITIZE_THREAD__)
  // ThreadSanitizer cannot see how GCC's OpenMP library orders its threads.
  std::atomic<std::size_t> next = 0;
  std::vector<std::jthread> workers;
  while (std::ssize(workers) < team) {
    workers.emplace_back([&] {
      for (std::size_t i = next++; i < count; i = next++) {
        function(i);
      }
    });
  }
#else
#pragma omp parallel for schedule(dynamic) num_threads(team)
  for (std::size_t i = 0; i < count; ++i) {
    function(i);
  }
#endif
}

}  // namespace

void run_on_threads(int threads, std::size_t count, const Task& task) {
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  share_out(static_cast<int>(std::min<std::size_t>(threads, count)), count, [&](std::size_t i) {
    // An exception must not leave an OpenMP region.
    try {
      if (!failed) {
        task(i);
      }
    } catch (...) {
      if (!failed.exchange(true)) {
        failure = std::current_exception();
      }
    }
  });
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
