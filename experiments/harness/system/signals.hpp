#pragma once

namespace residua::bench {

/// The user or a scheduler has asked the program to end. Not a std::exception, so that no handler
/// of errors takes it for one.
struct Interrupted {
  int signal;
};

/// While it lives, SIGINT, SIGTERM and SIGHUP only leave a mark for throw_if_interrupted.
class DeferredInterrupts {
 public:
  DeferredInterrupts();
  ~DeferredInterrupts();
  DeferredInterrupts(const DeferredInterrupts&) = delete;
  DeferredInterrupts& operator=(const DeferredInterrupts&) = delete;
};

void throw_if_interrupted();

/// Ends the process by the signal, which tells a calling shell to stop as well.
[[noreturn]] void die_of(Interrupted interrupted);

}  // namespace residua::bench
