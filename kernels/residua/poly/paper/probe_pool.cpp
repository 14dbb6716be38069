#include "residua/poly/paper/probe_pool.hpp"

#include <chrono>
#include <utility>

namespace residua::paper {
namespace {

// Several times the cost of waking a thread, so that only long probes ever pay that.
constexpr std::chrono::microseconds spin_time{500};

}  // namespace

ProbePool::ProbePool(std::size_t threads) {
  for (std::size_t i = 1; i < threads; ++i) {
    workers_.emplace_back([this](const std::stop_token& stop) { serve(stop); });
  }
}

void ProbePool::run(std::size_t count, const Task& task) {
  if (workers_.empty() || count == 1) {
    for (std::size_t i = 0; i < count; ++i) {
      task(i);
    }
    return;
  }
  task_ = &task;
  count_ = count;
  unfinished_ = count;
  {
    const std::lock_guard lock(mutex_);
    unclaimed_ = count;
  }
  round_begun_.notify_all();
  run_unclaimed();
  while (unfinished_ != 0) {
    std::this_thread::yield();
  }
  if (failure_) {
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
}

void ProbePool::serve(const std::stop_token& stop) {
  while (await_round(stop)) {
    run_unclaimed();
  }
}

bool ProbePool::await_round(const std::stop_token& stop) {
  const auto bedtime = std::chrono::steady_clock::now() + spin_time;
  while (!stop.stop_requested() && std::chrono::steady_clock::now() < bedtime) {
    if (unclaimed_ != 0) {
      return true;
    }
    std::this_thread::yield();
  }
  std::unique_lock lock(mutex_);
  return round_begun_.wait(lock, stop, [this] { return unclaimed_ != 0; });
}

void ProbePool::run_unclaimed() {
  for (std::size_t left = unclaimed_; left != 0; left = unclaimed_) {
    if (!unclaimed_.compare_exchange_weak(left, left - 1)) {
      continue;
    }
    try {
      (*task_)(count_ - left);
    } catch (...) {
      const std::lock_guard lock(mutex_);
      failure_ = std::current_exception();
    }
    --unfinished_;
  }
}

}  // namespace residua::paper
