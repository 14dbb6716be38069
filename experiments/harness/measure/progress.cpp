#include "experiments/harness/measure/progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>
#include <iostream>

namespace residua::bench {
namespace {

constexpr double log_interval_seconds = 30;

bool can_redraw() {
  const char* kind = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Progress::Progress() : is_terminal_(can_redraw()) {}

void Progress::show(const std::string& description) {
  const auto seconds = static_cast<long>(start_.seconds());
  const std::string line =
      fmt::format("[{}, {}:{:02}] {}", stage_, seconds / 60, seconds % 60, description);
  if (is_terminal_) {
    std::cerr << fmt::format("\r{:.{}}\033[K", line, terminal_width() - 1);
    is_drawn_ = true;
  } else if (announced_.seconds() > log_interval_seconds) {
    announce(line);
  }
}

void Progress::announce(const std::string& line) {
  erase();
  std::cerr << line + '\n';
  announced_ = {};
}

void Progress::erase() {
  if (is_drawn_) {
    std::cerr << "\r\033[K";
    is_drawn_ = false;
  }
}

}  // namespace residua::bench
