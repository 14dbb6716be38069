#include "cli/progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <utility>

#include "residua/core/detail/observe.hpp"

namespace residua::cli {

ProgressDisplay::ProgressDisplay(std::string command)
    : command_(std::move(command)),
      display_([this](const std::stop_token& stop) { show_until_stopped(stop); }) {}

void ProgressDisplay::progress(std::string_view stage, std::size_t done, std::size_t total) {
  const std::lock_guard lock(mutex_);
  stage_ = stage;
  done_ = done;
  total_ = total;
}

void ProgressDisplay::show_until_stopped(const std::stop_token& stop) {
  using namespace std::chrono_literals;
  constexpr const char* erase_line = "\r\033[K";
  const bool is_terminal = isatty(STDERR_FILENO) != 0;
  const auto start = std::chrono::steady_clock::now();
  bool has_shown = false;
  std::chrono::milliseconds pause = is_terminal ? 1s : 5s;
  std::unique_lock lock(mutex_);
  while (!stop_signal_.wait_for(lock, stop, pause, [&] { return stop.stop_requested(); })) {
    std::string line = "residua " + command_ + ": ";
    line += done_ < total_ ? stage_ + ' ' + std::to_string(100 * done_ / total_) + '%' : "working";
    line += ", " + std::to_string(static_cast<long>(detail::seconds_since(start))) + " s";
    std::cerr << (is_terminal ? erase_line + line : line + '\n');
    has_shown = true;
    pause = is_terminal ? 250ms : std::min<std::chrono::milliseconds>(2 * pause, 1min);
  }
  if (is_terminal && has_shown) {
    std::cerr << erase_line;
  }
}

}  // namespace residua::cli
