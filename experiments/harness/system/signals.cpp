#include "experiments/harness/system/signals.hpp"

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>

namespace residua::bench {
namespace {

volatile std::sig_atomic_t pending_signal = 0;

void mark(int signal) {
  pending_signal = signal;
}

}  // namespace

DeferredInterrupts::DeferredInterrupts() {
  std::signal(SIGINT, mark);
  std::signal(SIGTERM, mark);
  // Under nohup, a hang-up stays ignored.
  if (std::signal(SIGHUP, mark) == SIG_IGN) {
    std::signal(SIGHUP, SIG_IGN);
  }
}

DeferredInterrupts::~DeferredInterrupts() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, SIG_DFL) == SIG_IGN) {
      std::signal(signal, SIG_IGN);
    }
  }
}

void throw_if_interrupted() {
  if (pending_signal != 0) {
    throw Interrupted{pending_signal};
  }
}

void die_of(Interrupted interrupted) {
  std::fflush(nullptr);
  std::signal(interrupted.signal, SIG_DFL);
  std::raise(interrupted.signal);
  std::_Exit(128 + interrupted.signal);
}

}  // namespace residua::bench
