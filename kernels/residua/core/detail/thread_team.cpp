#include "residua/core/detail/thread_team.hpp"

#include <omp.h>
#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <ctime>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace residua::detail {
namespace {

using Clock = std::chrono::steady_clock;

/// Waking a thread takes tens of microseconds, so a helper looks for work this long before it
/// sleeps, and so does a caller for the end of its helpers' last tasks.
constexpr Clock::duration helper_patience = std::chrono::microseconds(500);
constexpr Clock::duration caller_patience = std::chrono::microseconds(100);

/// A helper that loses its core within a task stalls the caller. Its work earns it credit against
/// such stalls, up to a limit. Once in debt, it rests for a multiple of the debt.
constexpr Clock::duration max_credit = std::chrono::milliseconds(10);
constexpr int work_per_credit = 4;
constexpr int rest_per_debt = 16;
constexpr Clock::duration max_rest = std::chrono::milliseconds(500);

Clock::duration cpu_time_of_thread() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

/// OMP_PROC_BIND ties a program's first thread to one place, which a new thread would inherit.
void use_all_openmp_places() {
#if defined(__linux__)
  cpu_set_t cores;
  CPU_ZERO(&cores);
  for (int place = 0; place < omp_get_num_places(); ++place) {
    std::vector<int> ids(omp_get_place_num_procs(place));
    omp_get_place_proc_ids(place, ids.data());
    for (const int id : ids) {
      CPU_SET(id, &cores);
    }
  }
  if (CPU_COUNT(&cores) > 0) {
    sched_setaffinity(0, sizeof cores, &cores);
  }
#endif
}

/// Helpers for one caller at a time. They never end, so a team is never destroyed.
class Team {
 public:
  void grow_to(std::size_t helpers) {
    for (; size_ < helpers; ++size_) {
      std::thread([this] { serve(); }).detach();
    }
  }

  void run(std::size_t helpers, const std::function<void()>& work) {
    work_ = &work;
    state_ = helpers * one_seat;
    if (size_ - sleepers_ < helpers) {
      const std::lock_guard lock(mutex_);
      for (std::size_t awake = size_ - sleepers_; awake < helpers; ++awake) {
        seats_opened_.notify_one();
      }
    }
    work();
    if (state_.fetch_and(one_seat - 1) % one_seat != 0) {
      wait_for_helpers();
    }
  }

  Team* next_idle = nullptr;

 private:
  /// The state is the number of open seats times this, plus the number of helpers at work.
  static constexpr std::uint64_t one_seat = std::uint64_t{1} << 32;
  static constexpr Clock::time_point not_waiting = Clock::time_point::max();

  void wait_for_helpers() {
    const Clock::time_point start = Clock::now();
    while (state_ != 0) {
      if (Clock::now() - start > caller_patience) {
        std::unique_lock lock(mutex_);
        waiting_since_ = start;
        helpers_left_.wait(lock, [&] { return state_ == 0; });
        waiting_since_ = not_waiting;
      }
    }
  }

  void take_seat() {
    for (Clock::time_point start = Clock::now();;) {
      std::uint64_t state = state_;
      if (state >= one_seat) {
        if (state_.compare_exchange_weak(state, state - one_seat + 1)) {
          return;
        }
      } else if (Clock::now() - start < helper_patience) {
        std::this_thread::yield();
      } else {
        std::unique_lock lock(mutex_);
        ++sleepers_;
        if (state_ < one_seat) {
          seats_opened_.wait(lock);
        }
        --sleepers_;
        start = Clock::now();
      }
    }
  }

  /// Returns how long the caller has been waiting, if it fell asleep over it.
  Clock::duration leave_seat() {
    const Clock::time_point since = waiting_since_;
    if (--state_ == 0 && waiting_since_.load() != not_waiting) {
      // Once the mutex is free, the caller is either asleep or gone.
      mutex_.lock();
      mutex_.unlock();
      helpers_left_.notify_one();
    }
    return since == not_waiting ? Clock::duration::zero() : Clock::now() - since;
  }

  [[noreturn]] void serve() {
    use_all_openmp_places();
    Clock::duration credit = max_credit;
    while (true) {
      take_seat();
      const Clock::time_point start = Clock::now();
      const Clock::duration cpu_before = cpu_time_of_thread();
      (*work_)();
      const Clock::duration waited = leave_seat();
      const Clock::duration worked = cpu_time_of_thread() - cpu_before;
      const Clock::duration stall = std::min(waited, Clock::now() - start - worked);
      credit = std::min(credit + worked / work_per_credit - stall, max_credit);
      if (credit < Clock::duration::zero()) {
        std::this_thread::sleep_for(std::min(-credit * rest_per_debt, max_rest));
        credit = Clock::duration::zero();
      }
    }
  }

  std::size_t size_ = 0;
  const std::function<void()>* work_ = nullptr;
  std::atomic<std::uint64_t> state_ = 0;
  std::atomic<std::size_t> sleepers_ = 0;
  std::atomic<Clock::time_point> waiting_since_ = not_waiting;
  std::mutex mutex_;
  std::condition_variable seats_opened_;
  std::condition_variable helpers_left_;
};

std::mutex idle_teams_mutex;
Team* idle_teams = nullptr;

/// The child of a fork has none of the helpers, so it forgets their teams.
void prepare_for_forks() {
  pthread_atfork([] { idle_teams_mutex.lock(); }, [] { idle_teams_mutex.unlock(); },
                 [] {
                   idle_teams = nullptr;
                   idle_teams_mutex.unlock();
                 });
}

Team* borrow_team() {
  static std::once_flag prepared;
  std::call_once(prepared, prepare_for_forks);
  const std::lock_guard lock(idle_teams_mutex);
  return idle_teams == nullptr ? new Team : std::exchange(idle_teams, idle_teams->next_idle);
}

void return_team(Team* team) {
  const std::lock_guard lock(idle_teams_mutex);
  team->next_idle = std::exchange(idle_teams, team);
}

}  // namespace

void run_with_helpers(std::size_t helpers, const std::function<void()>& work) {
  const std::unique_ptr<Team, decltype(&return_team)> team(borrow_team(), return_team);
  team->grow_to(helpers);
  team->run(helpers, work);
}

}  // namespace residua::detail
