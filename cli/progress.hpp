#pragma once

#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <stop_token>
#include <string>
#include <thread>

#include "residua/core/context.hpp"

namespace residua::cli {

/// While it lives, shows on standard error how far long work has come: as one line that is redrawn
/// on a terminal, and as a line now and then elsewhere. Short work shows nothing.
class ProgressDisplay : public Observer {
 public:
  explicit ProgressDisplay(std::string command);

  void progress(std::string_view stage, std::size_t done, std::size_t total) override;

 private:
  void show_until_stopped(const std::stop_token& stop);

  std::string command_;
  std::mutex mutex_;
  std::condition_variable_any stop_signal_;
  std::string stage_;
  std::size_t done_ = 0;
  std::size_t total_ = 0;
  /// Has its own thread, because some stages report nothing for a long time.
  std::jthread display_;  // last, so that it ends before the rest
};

}  // namespace residua::cli
