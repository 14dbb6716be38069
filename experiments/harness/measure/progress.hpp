#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace residua::bench {

/// Shows on standard error how far a run is: a terminal gets a line that is redrawn at each step,
/// and a log gets one now and then.
class Progress {
 public:
  explicit Progress(std::size_t total);
  ~Progress() { erase(); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// The next step begins.
  void step(const std::string& description);
  /// Prints a line that stays.
  void announce(const std::string& line);

 private:
  void erase();

  std::size_t total_;
  std::size_t step_ = 0;
  bool is_terminal_;
  bool is_drawn_ = false;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::chrono::steady_clock::time_point announced_ = start_;
};

}  // namespace residua::bench
