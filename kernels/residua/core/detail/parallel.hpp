#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "residua/core/context.hpp"

namespace residua::detail {

using Task = std::function<void(std::size_t index)>;

void run_on_threads(int threads, std::size_t count, const Task& task);

/// Calls `task(i)` for each i below `count`, handing the indices in order to whichever of
/// `threads` threads is free. If a task throws, those not yet begun are dropped and the caller
/// gets the exception. The caller may end up running all tasks, so none may wait for a later one.
/// A loop inside a task of a shared loop stays on that task's thread.
template <class Function>
void parallel_for(int threads, std::size_t count, Function&& task) {
  if (threads > 1 && count > 1) {
    run_on_threads(threads, count, std::ref(task));
    return;
  }
  for (std::size_t i = 0; i < count; ++i) {
    task(i);
  }
}

/// parallel_for that reports the tasks ended as the progress of `stage`.
void parallel_stage(const Context& context, std::string_view stage, std::size_t count,
                    const Task& task);

/// parallel_for that reports each task's time as a round, from which the time on more cores can
/// be projected.
void parallel_round(const Context& context, std::size_t count, const Task& task);

}  // namespace residua::detail
