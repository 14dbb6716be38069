#include "experiments/harness/measure/stopping.hpp"

#include <algorithm>
#include <array>

namespace residua::bench {
namespace {

struct SlowCall {
  double seconds;
  std::size_t most_samples;
};
constexpr std::array<SlowCall, 3> slow_calls = {{{0.1, 12}, {1, 5}, {10, 3}}};

/// Tripling narrows an interval to about 0.6 of its width.
constexpr std::size_t growth_between_looks = 3;

/// A projection has no interval, so further samples only guard a quick one against an outlier.
constexpr std::size_t quick_projection_samples = 3;
constexpr double slow_projection_seconds = 1;

}  // namespace

std::size_t planned_samples(const std::vector<Series>& point, std::size_t repetitions) {
  std::size_t planned = repetitions;
  for (const Series& series : point) {
    const double first = series.samples.empty() ? 0 : series.samples.front().seconds.value_or(0);
    for (const SlowCall& slow : slow_calls) {
      if (first >= slow.seconds) {
        planned = std::min(planned, slow.most_samples);
      }
    }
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
    const bool is_slow = series.samples.front().projected_seconds >= slow_projection_seconds;
    return is_slow || series.samples.size() >= std::min(wanted, quick_projection_samples);
  }
  return series.status() != Status::ok || series.samples.size() >= wanted;
}

}  // namespace residua::bench
