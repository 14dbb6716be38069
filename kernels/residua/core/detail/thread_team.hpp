#pragma once

#include <cstddef>
#include <functional>

namespace residua::detail {

/// Calls `work` on this thread, and on each of up to `helpers` others that arrives before this
/// thread's call has returned. Then waits for those that arrived, and for no others, so `work` must
/// be able to do everything alone. It must not throw.
///
/// The helpers are started at first use and kept. Concurrent callers get different ones. Throws
/// std::system_error, before any call of `work`, if a thread cannot be started.
void run_with_helpers(std::size_t helpers, const std::function<void()>& work);

}  // namespace residua::detail
