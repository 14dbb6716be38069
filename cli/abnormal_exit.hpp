#pragma once

namespace residua::cli {

inline constexpr int exit_no_answer = 1;
inline constexpr int exit_bad_input = 2;

/// From here on, the ways to end that no exception reports leave no unfinished file: a signal, and
/// a lack of memory, which also gives a message and exit_bad_input.
void handle_abnormal_exits();

[[noreturn]] void exit_out_of_threads();
[[noreturn]] void exit_out_of_memory();

}  // namespace residua::cli
