#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace residua {

/// Receives what an algorithm reports about its work. Calls never overlap in time, but they may
/// come from any thread, and they must not throw. What is reported, and under which names, may
/// change between releases.
class Observer {
 public:
  virtual ~Observer() = default;

  /// `seconds` more were spent in the phase `name`.
  virtual void phase(std::string_view /*name*/, double /*seconds*/) {}

  /// The quantity `name`, such as the number of primes used, has this value.
  virtual void counter(std::string_view /*name*/, double /*value*/) {}

  /// A round of independent tasks has ended, and each took this long.
  virtual void round(std::span<const double> /*task_seconds*/) {}

  /// `done` of `total` steps of a long stage have ended.
  virtual void progress(std::string_view /*stage*/, std::size_t /*done*/, std::size_t /*total*/) {}
};

/// How one call runs. It never changes the answer.
struct Context {
  /// The most threads that the call uses; less than 1 counts as 1.
  int threads = 1;
  /// Optional, and not owned.
  Observer* observer = nullptr;
};

}  // namespace residua
