#include "cli/abnormal_exit.hpp"

#include <gmp.h>
#include <omp.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <string_view>

#include "cli/output.hpp"

namespace residua::cli {
namespace {

std::atomic<bool> is_working = false;

[[noreturn]] void exit_with(std::string_view message) {
  // Several threads may run out at once. The first one ends the process.
  static std::atomic_flag is_exiting;
  while (is_exiting.test_and_set()) {
    pause();
  }
  remove_unfinished_output();
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  std::_Exit(exit_bad_input);
}

// GMP cannot recover from a failed allocation, and by itself would abort.
void* checked(void* memory) {
  if (memory == nullptr) {
    exit_out_of_memory();
  }
  return memory;
}

void* allocate(std::size_t size) {
  return checked(std::malloc(size));
}

void* reallocate(void* memory, std::size_t /*old_size*/, std::size_t size) {
  return checked(std::realloc(memory, size));
}

[[noreturn]] void exit_out_of_threads() {
  exit_with("residua: out of memory or threads; try a lower --threads\n");
}

/// GCC's OpenMP library exits with the status 1 if it cannot start a thread, which a script would
/// take to mean that no answer exists.
void correct_early_exit() {
  if (is_working) {
    exit_out_of_threads();
  }
}

void end_by_signal(int number) {
#ifdef KMP_VERSION_MAJOR
  // LLVM's OpenMP library aborts if it cannot start a thread.
  if (number == SIGABRT && (errno == ENOMEM || errno == EAGAIN)) {
    exit_out_of_threads();
  }
#endif
  // NTL, unless it was built with exceptions, aborts when an allocation fails.
  if (number == SIGABRT && errno == ENOMEM) {
    exit_out_of_memory();
  }
  remove_unfinished_output();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

AbnormalExitHandlers::AbnormalExitHandlers() {
  mp_set_memory_functions(allocate, reallocate, nullptr);
  is_working = true;
  std::atexit(correct_early_exit);
  for (const int number : {SIGABRT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU}) {
    if (std::signal(number, end_by_signal) == SIG_IGN) {
      std::signal(number, SIG_IGN);  // As nohup asks.
    }
  }
  // A file that grows past its limit is then a failed write like any other.
  std::signal(SIGXFSZ, SIG_IGN);
}

AbnormalExitHandlers::~AbnormalExitHandlers() {
  is_working = false;
}

void exit_out_of_memory() {
  exit_with("residua: out of memory; the problem is too large for the memory that is available\n");
}

}  // namespace residua::cli
