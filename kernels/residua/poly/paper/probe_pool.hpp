#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

namespace residua::paper {

/// Threads that stay alive between rounds of probes, since a round can be shorter than the start
/// of a thread. They spin for a moment after a round, and then sleep.
class ProbePool {
 public:
  using Task = std::function<void(std::size_t index)>;

  /// The caller of run() counts as one of the threads.
  explicit ProbePool(std::size_t threads);

  /// Begins task(0) to task(count - 1) in this order, each on the next free thread, and returns
  /// when all have ended. An exception from a task reaches the caller once no task is running.
  void run(std::size_t count, const Task& task);

 private:
  void serve(const std::stop_token& stop);
  bool await_round(const std::stop_token& stop);
  void run_unclaimed();

  // A thread reads these two only while it holds a task, when no new round can begin.
  const Task* task_ = nullptr;
  std::size_t count_ = 0;

  std::atomic<std::size_t> unclaimed_ = 0;
  std::atomic<std::size_t> unfinished_ = 0;
  std::mutex mutex_;
  std::condition_variable_any round_begun_;
  std::exception_ptr failure_;
  std::vector<std::jthread> workers_;  // last, so that they end before the rest
};

}  // namespace residua::paper
