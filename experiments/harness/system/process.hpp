#pragma once

#include <sys/resource.h>
#include <sys/types.h>

#include <map>
#include <optional>
#include <string>

#include "experiments/harness/strings.hpp"
#include "experiments/harness/system/files.hpp"

namespace residua::bench {

/// This program's own file, even after a new build has replaced it.
inline constexpr const char* own_program = "/proc/self/exe";

using Environment = std::map<std::string, std::optional<std::string>>;

/// Removes the variables that would change how Google Benchmark runs.
Environment without_google_settings();

/// Holds a process to one core; 0 is this process.
void pin(pid_t process, int core);

struct Command {
  /// Searched for on the PATH if it has no slash. No shell sees it or the arguments.
  std::string program;
  Names arguments = {};
  /// Changes to this process's environment; no value removes a variable.
  Environment environment = {};
  /// Its standard input and output are this process's own, not a channel to it.
  bool shares_terminal = false;
  /// Signals from the terminal or a scheduler leave it alone: only this process ends it.
  bool sheltered = false;
  /// Its standard error joins its output.
  bool captures_errors = false;
  std::optional<int> core = {};
};

/// A child that outlives neither this object nor this process, however that ends.
class Process {
 public:
  /// Throws std::system_error if the program cannot be started.
  explicit Process(const Command& command);
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  pid_t id() const { return id_; }
  void signal(int number) const;

  /// Writes to its input. A child that has ended shows at the next read.
  void send(const std::string& text) const;
  void close_input() const;

  /// The next line of its output, or none if the output ends or `seconds` pass first. The last line
  /// needs no line break. Throws Interrupted.
  std::optional<std::string> read_line(double seconds);

  /// Whether read_line has met the end of its output, and the process ends within `seconds` too,
  /// which one that only closed or redirected its output may not. Throws Interrupted.
  bool ends_within(double seconds) const;
  /// Waits for its end. Returns nothing for success, and else how it ended, as in "exit status 3".
  std::optional<std::string> wait();
  /// After `wait`: its peak resident memory, and whether it ever slept or waited for a device, a
  /// lock or a thread. Its end counts as one such wait. Linux starts the peak at this process's
  /// private memory at the fork, which in a gate is less than a Google Benchmark program needs.
  std::uint64_t peak_bytes() const { return 1024 * usage_.ru_maxrss; }
  bool has_blocked() const { return usage_.ru_nvcsw > 1; }

 private:
  pid_t id_ = 0;
  Descriptor channel_;
  std::string unread_;
  rusage usage_{};
  bool output_has_ended_ = false;
};

/// Runs a command on `input` and returns the lines that it prints. Throws Error if it fails.
Names output_of(const Command& command, const std::string& input = {});

}  // namespace residua::bench
