#pragma once

#include <string>
#include <utility>

#include "experiments/harness/system/clock.hpp"

namespace residua::bench {

/// Shows on standard error how far a run is: a terminal gets a line that is redrawn at each step,
/// and a log gets one now and then.
class Progress {
 public:
  Progress();
  ~Progress() { erase(); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Names the stage that begins, as in "round 2/7".
  void begin(std::string stage) { stage_ = std::move(stage); }
  /// Says what is being measured.
  void show(const std::string& description);
  /// Prints a line that stays.
  void announce(const std::string& line);

 private:
  void erase();

  std::string stage_;
  bool is_terminal_;
  bool is_drawn_ = false;
  Stopwatch start_;
  Stopwatch announced_;
};

}  // namespace residua::bench
