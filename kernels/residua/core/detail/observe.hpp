#pragma once

#include <chrono>
#include <cstddef>
#include <string_view>

#include "residua/core/context.hpp"

namespace residua::detail {

inline double seconds_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Reports its own lifetime as a phase. Without an observer it does not read the clock.
class PhaseTimer {
 public:
  PhaseTimer(const Context& context, std::string_view name)
      : observer_(context.observer), name_(name) {
    if (observer_ != nullptr) {
      start_ = std::chrono::steady_clock::now();
    }
  }
  ~PhaseTimer() {
    if (observer_ != nullptr) {
      observer_->phase(name_, seconds_since(start_));
    }
  }
  PhaseTimer(const PhaseTimer&) = delete;
  PhaseTimer& operator=(const PhaseTimer&) = delete;

 private:
  Observer* observer_;
  std::string_view name_;
  std::chrono::steady_clock::time_point start_;
};

template <class Number>
void report_counter(const Context& context, std::string_view name, Number value) {
  if (context.observer != nullptr) {
    context.observer->counter(name, static_cast<double>(value));
  }
}

inline void report_progress(const Context& context, std::string_view stage, std::size_t done,
                            std::size_t total) {
  if (context.observer != nullptr) {
    context.observer->progress(stage, done, total);
  }
}

}  // namespace residua::detail
