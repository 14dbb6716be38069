#pragma once

#include <string>
#include <vector>

namespace residua::test {

/// Calls every function that the first release promises, on inputs that are large enough to reach
/// the library's caches. Returns the checks that failed.
std::vector<std::string> run_released_program(int threads);

}  // namespace residua::test
