#include "experiments/harness/system/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <limits>

#include "experiments/harness/system/clock.hpp"
#include "experiments/harness/system/signals.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

Names environment_of(const Command& command) {
  Names entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (!command.environment.contains(std::string(*entry, std::strcspn(*entry, "=")))) {
      entries.emplace_back(*entry);
    }
  }
  for (const auto& [name, value] : command.environment) {
    if (value) {
      entries.push_back(name + "=" + *value);
    }
  }
  return entries;
}

std::vector<char*> pointers_to(Names& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  for (std::size_t i = 0; i < texts.size(); ++i) {
    pointers[i] = texts[i].data();
  }
  return pointers;
}

std::pair<Descriptor, Descriptor> make_channel() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw_errno("cannot open a channel to a child process");
  }
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

/// Runs between fork and exec, so it must not allocate.
void set_up_child(const Command& command, pid_t parent, int channel) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) {
    _exit(1);
  }
  if (!command.shares_terminal) {
    dup2(channel, STDIN_FILENO);
    dup2(channel, STDOUT_FILENO);
  }
  if (command.captures_errors) {
    dup2(channel, STDERR_FILENO);
  }
  if (command.sheltered) {
    setpgid(0, 0);
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGTTOU}) {
      std::signal(number, SIG_IGN);
    }
  }
}

}  // namespace

Environment without_google_settings() {
  Environment changes;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (std::string_view(*entry).starts_with("BENCHMARK_")) {
      changes[std::string(*entry, std::strcspn(*entry, "="))] = std::nullopt;
    }
  }
  return changes;
}

void pin(pid_t process, int core) {
  cpu_set_t cores;
  CPU_ZERO(&cores);
  CPU_SET(core, &cores);
  sched_setaffinity(process, sizeof(cores), &cores);
}

Process::Process(const Command& command) {
  Names arguments = command.arguments;
  arguments.insert(arguments.begin(),
                   command.program == own_program ? program_invocation_name : command.program);
  Names environment = environment_of(command);
  const std::vector<char*> argument_pointers = pointers_to(arguments);
  const std::vector<char*> environment_pointers = pointers_to(environment);
  auto [near_end, far_end] = make_channel();
  auto [failure_in, failure_out] = make_channel();

  const pid_t parent = getpid();
  // A child that moved to its core by itself would count as having blocked.
  cpu_set_t own_cores;
  const bool is_pinned = command.core && sched_getaffinity(0, sizeof(own_cores), &own_cores) == 0;
  if (is_pinned) {
    pin(0, *command.core);
  }
  id_ = fork();
  if (is_pinned && id_ != 0) {
    sched_setaffinity(0, sizeof(own_cores), &own_cores);
  }
  if (id_ < 0) {
    throw_errno("cannot start " + command.program);
  }
  if (id_ == 0) {
    set_up_child(command, parent, far_end.get());
    execvpe(command.program.c_str(), argument_pointers.data(), environment_pointers.data());
    const char reason = static_cast<char>(errno);
    write_all(failure_out.get(), {&reason, 1});
    _exit(1);
  }
  channel_ = std::move(near_end);
  failure_out = Descriptor();
  if (unsigned char reason = 0; read(failure_in.get(), &reason, 1) == 1) {
    wait();
    errno = reason;
    throw_errno("cannot start " + command.program);
  }
}

Process::~Process() {
  if (id_ > 0) {
    signal(SIGKILL);
    waitpid(id_, nullptr, 0);
  }
}

void Process::signal(int number) const {
  if (id_ > 0) {
    kill(id_, number);
  }
}

void Process::send(const std::string& text) const {
  ::send(channel_.get(), text.data(), text.size(), MSG_NOSIGNAL);
}

void Process::close_input() const {
  shutdown(channel_.get(), SHUT_WR);
}

std::optional<std::string> Process::read_line(double seconds) {
  // A signal may go to another thread, or come just before the wait, so no wait is long.
  constexpr int slice_milliseconds = 50;
  const Stopwatch start;
  while (unread_.find('\n') == std::string::npos) {
    const bool is_late = start.seconds() > seconds;
    pollfd waiting{channel_.get(), POLLIN, 0};
    const bool is_ready = poll(&waiting, 1, is_late ? 0 : slice_milliseconds) > 0;
    throw_if_interrupted();
    if (is_ready) {
      std::array<char, 4096> block;
      const ssize_t count = read(channel_.get(), block.data(), block.size());
      if (count <= 0) {
        output_has_ended_ = true;
        return unread_.empty() ? std::nullopt : std::optional(std::exchange(unread_, {}));
      }
      unread_.append(block.data(), count);
    } else if (is_late) {
      return std::nullopt;
    }
  }
  std::string line = unread_.substr(0, unread_.find('\n'));
  unread_.erase(0, line.size() + 1);
  return line;
}

bool Process::ends_within(double seconds) const {
  if (!output_has_ended_) {
    return false;
  }
  constexpr int slice_microseconds = 1000;
  const Stopwatch start;
  siginfo_t end{};
  while (waitid(P_PID, id_, &end, WEXITED | WNOHANG | WNOWAIT) == 0 && end.si_pid == 0) {
    if (start.seconds() > seconds) {
      return false;
    }
    usleep(slice_microseconds);
    throw_if_interrupted();
  }
  return true;
}

std::optional<std::string> Process::wait() {
  int status = 0;
  if (wait4(std::exchange(id_, 0), &status, 0, &usage_) < 0) {
    throw_errno("cannot wait for a child process");
  }
  if (WIFSIGNALED(status)) {
    return fmt::format("signal {} ({})", WTERMSIG(status), strsignal(WTERMSIG(status)));
  }
  if (WEXITSTATUS(status) != 0) {
    return fmt::format("exit status {}", WEXITSTATUS(status));
  }
  return std::nullopt;
}

Names output_of(const Command& command, const std::string& input) {
  Process process(command);
  process.send(input);
  process.close_input();
  Names lines;
  while (const auto line = process.read_line(std::numeric_limits<double>::infinity())) {
    lines.push_back(*line);
  }
  if (const std::optional<std::string> failure = process.wait()) {
    throw Error(fmt::format("{} ended with {}", command.program, *failure));
  }
  return lines;
}

}  // namespace residua::bench
