#pragma once

namespace residua::cli {

inline constexpr int exit_no_answer = 1;
inline constexpr int exit_bad_input = 2;

/// While it lives, the ways to end that no exception reports leave no unfinished file: a signal,
/// and a lack of memory or threads, which also gives a message and exit_bad_input.
class AbnormalExitHandlers {
 public:
  AbnormalExitHandlers();
  ~AbnormalExitHandlers();
  AbnormalExitHandlers(const AbnormalExitHandlers&) = delete;
  AbnormalExitHandlers& operator=(const AbnormalExitHandlers&) = delete;
};

[[noreturn]] void exit_out_of_memory();

}  // namespace residua::cli
