#pragma once

#include <cstddef>
#include <functional>

namespace residua::detail {

using WorkerTask = std::function<void(std::size_t worker, std::size_t index)>;

/// Calls `task` for each index below `count`, on up to `workers` threads that are numbered from 0.
///
/// This is for thousands of rounds of equal tasks that last well under a millisecond. If another
/// program holds a core, each such round waits a whole time slice for the thread that lost it. So
/// after a round that was slower than one thread would have been, the caller works alone for a
/// time.
void brief_parallel_for(std::size_t workers, std::size_t count, const WorkerTask& task);

}  // namespace residua::detail
