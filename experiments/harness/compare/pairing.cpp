#include "experiments/harness/compare/pairing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "experiments/harness/measure/sampler.hpp"
#include "experiments/harness/point.hpp"

namespace residua::bench {
namespace {

/// Fewer pairs give no interval that is free of assumptions about the noise.
constexpr std::size_t min_pairs = 6;
/// How many sets of `repetitions` pairs a doubtful point may get, and one that looks slower.
constexpr std::size_t max_sets_in_doubt = 4;
constexpr std::size_t max_sets_under_suspicion = 10;

struct Side {
  Sampler sampler;
  Series series = {};

  bool take(std::optional<int> core) {
    series.samples.push_back(sampler.take(core));
    return series.status() == Status::ok;
  }
};

/// Both samples of a pair run on one core, and the sides take turns to go first.
bool take_pair(Side& base, Side& candidate) {
  const std::optional<int> shared_core = current_core();
  const bool base_leads = base.series.samples.size() % 2 == 0;
  const bool first_has_time = (base_leads ? base : candidate).take(shared_core);
  const bool second_has_time = (base_leads ? candidate : base).take(shared_core);
  return first_has_time && second_has_time;
}

}  // namespace

std::string PairedRow::row() const {
  Names given = names_of(experiment.workload->parameters);
  std::erase_if(given, [&](const std::string& name) { return !planned.given.has(name); });
  return fmt::format("{} {} {}", experiment.workload->name, implementation,
                     describe_point(given, planned.point));
}

Comparison PairedRow::measure(const std::string& base_program, double threshold,
                              std::size_t min_sets) const {
  Side base{Sampler(experiment, planned, implementation, base_program)};
  Side candidate{Sampler(experiment, planned, implementation)};
  for (std::size_t set = 1;; ++set) {
    for (std::size_t i = 0; i < std::max(experiment.sampling.repetitions, min_pairs); ++i) {
      if (!take_pair(base, candidate)) {
        return compare_statuses(row(), base.sampler.is_absent() ? Series{} : base.series,
                                candidate.series);
      }
    }
    const Estimate ratio = estimate_ratio(candidate.series.values(&Sample::seconds),
                                          base.series.values(&Sample::seconds));
    const bool looks_slower = ratio.median > 1 + threshold;
    const bool is_settled = set >= min_sets && judge(ratio, threshold) != Verdict::inconclusive;
    if (is_settled || set >= (looks_slower ? max_sets_under_suspicion : max_sets_in_doubt)) {
      return compare_times(row(), base.series, candidate.series, ratio, threshold);
    }
    // Where a process's memory happens to lie can make it slow for all its life.
    base.sampler.retire();
    candidate.sampler.retire();
  }
}

}  // namespace residua::bench
