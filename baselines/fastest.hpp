#pragma once

#include <algorithm>
#include <chrono>
#include <limits>
#include <vector>

#include "residua/bench.hpp"
#include "residua/core/detail/observe.hpp"

namespace residua::bench {

/// The routine for which `run(routine)` takes the least time, in a short trial. Requires at least
/// one; a single one is not run.
template <class Routine, class Run>
Routine fastest(const std::vector<Routine>& routines, Run run) {
  constexpr int most_rounds = 10;
  constexpr double enough_seconds = 0.1;
  Routine best = routines.front();
  double least = std::numeric_limits<double>::infinity();
  double total = 0;
  for (int round = 0; routines.size() > 1 && round < most_rounds && total < enough_seconds;
       ++round) {
    for (const Routine& routine : routines) {
      const auto start = std::chrono::steady_clock::now();
      run(routine);
      const double seconds = residua::detail::seconds_since(start);
      best = seconds < least ? routine : best;
      least = std::min(least, seconds);
      total += seconds;
    }
  }
  return best;
}

/// The same for jobs that give one answer by different routines.
template <class Answer>
Job<Answer> fastest_job(const std::vector<Job<Answer>>& jobs) {
  return fastest(jobs, [](const Job<Answer>& job) { job.run(); });
}

}  // namespace residua::bench
