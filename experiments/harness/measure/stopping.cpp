#include "experiments/harness/measure/stopping.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace residua::bench {
namespace {

struct SlowCall {
  double seconds;
  std::size_t most_samples;
};
constexpr std::array<SlowCall, 3> slow_calls = {{{0.1, 12}, {1, 5}, {10, 3}}};

/// Tripling narrows an interval to about 0.6 of its width.
constexpr std::size_t growth_between_looks = 3;

/// A projection settles nothing, and runs for several times as long as it says.
constexpr std::array<SlowCall, 2> slow_projections = {{{0.01, 3}, {1, 1}}};

std::size_t limited(std::size_t samples, double seconds, std::span<const SlowCall> limits) {
  for (const SlowCall& slow : limits) {
    samples = seconds >= slow.seconds ? std::min(samples, slow.most_samples) : samples;
  }
  return samples;
}

}  // namespace

std::size_t planned_samples(const std::vector<Series>& point, std::size_t repetitions) {
  std::size_t planned = repetitions;
  for (const Series& series : point) {
    const double first = series.samples.empty() ? 0 : series.samples.front().seconds.value_or(0);
    planned = limited(planned, first, slow_calls);
  }
  return planned;
}

std::size_t samples_at_look(std::size_t planned, std::size_t look) {
  return look == 0 ? planned : growth_between_looks * samples_at_look(planned, look - 1);
}

bool is_complete(const Series& series, std::size_t wanted) {
  if (series.samples.empty()) {
    return false;
  }
  if (series.samples.back().projected_seconds) {
    const double first = series.samples.front().projected_seconds.value_or(0);
    return series.samples.size() >= limited(wanted, first, slow_projections);
  }
  return series.status() != Status::ok || series.samples.size() >= wanted;
}

}  // namespace residua::bench
