#include "residua/eigen/detail/brief_parallel_for.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <vector>

#include "residua/core/detail/parallel.hpp"

namespace residua::detail {
namespace {

using Clock = std::chrono::steady_clock;

/// Working alone for this multiple of the time lost keeps the losses to a small part of the whole.
constexpr int pause_per_loss = 4;

/// A single stall, as when threads start or wake, says nothing about the rounds to come. Losses up
/// to this are forgiven, and the rounds that gain time restore the allowance.
constexpr Clock::duration allowance = std::chrono::milliseconds(2);

struct History {
  Clock::duration lost = {};
  Clock::time_point alone_until = {};
};

}  // namespace

void brief_parallel_for(std::size_t workers, std::size_t count, const WorkerTask& task) {
  thread_local History history;
  if (workers <= 1 || count <= 1 || Clock::now() < history.alone_until) {
    for (std::size_t index = 0; index < count; ++index) {
      task(0, index);
    }
    return;
  }

  const Clock::time_point start = Clock::now();
  std::vector<Clock::duration> paces(workers, Clock::duration::max());
  std::atomic<std::size_t> next = 0;
  parallel_for(static_cast<int>(workers), workers, [&](std::size_t worker) {
    const Clock::time_point joined = Clock::now();
    Clock::rep done = 0;
    for (std::size_t index = next++; index < count; index = next++, ++done) {
      task(worker, index);
    }
    if (done > 0) {
      paces[worker] = (Clock::now() - joined) / done;
    }
  });
  const Clock::time_point end = Clock::now();

  const Clock::duration alone = std::ranges::min(paces) * static_cast<Clock::rep>(count);
  history.lost = std::max(history.lost + (end - start) - alone, Clock::duration::zero());
  if (history.lost > allowance) {
    history = {.alone_until = end + pause_per_loss * history.lost};
  }
}

}  // namespace residua::detail
