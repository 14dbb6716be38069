#pragma once

#include <algorithm>
#include <cstddef>

#include "residua/core/detail/parallel.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail::dixon {

/// The number of threads that pay for a pass over this many digits.
inline int threads_for(std::size_t digits, int threads) {
  const std::size_t shares = 2 * digits / simd::tuning().linalg.least_shared_digits;
  return static_cast<int>(std::clamp<std::size_t>(shares, 1, std::max(threads, 1)));
}

/// Cuts the indices below `count` into a range for each thread, and calls `task(first, end)`.
template <class Task>
void for_each_share(int threads, std::size_t count, const Task& task) {
  const auto shares = static_cast<std::size_t>(threads);
  if (shares == 1) {
    task(0, count);
    return;
  }
  parallel_for(threads, shares, [&](std::size_t share) {
    task(count * share / shares, count * (share + 1) / shares);
  });
}

}  // namespace residua::detail::dixon
