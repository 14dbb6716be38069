#include "experiments/harness/compare/pairing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "experiments/harness/measure/progress.hpp"
#include "experiments/harness/measure/sampler.hpp"

namespace residua::bench {
namespace {

/// Fewer pairs give no interval that is free of assumptions about the noise.
constexpr std::size_t min_pairs = 6;
/// How many sets of `repetitions` pairs a doubtful point may get, and one that looks slower.
constexpr std::size_t max_sets_in_doubt = 4;
constexpr std::size_t max_sets_under_suspicion = 10;
/// With this many, one unlucky process cannot decide a median.
constexpr std::size_t confirming_sets = 3;

struct Side {
  std::unique_ptr<SampleSource> source;
  Series series = {};

  bool take(std::optional<int> core) {
    series.samples.push_back(source->take(core));
    return series.status() == Status::ok;
  }
};

/// Both samples of a pair run on one core, and the sides take turns to go first.
bool take_pair(Side& base, Side& candidate) {
  const std::optional<int> shared_core = current_core();
  const bool base_leads = base.series.samples.size() % 2 == 0;
  const bool first_has_time = (base_leads ? base : candidate).take(shared_core);
  const bool second_has_time = (base_leads ? candidate : base).take(shared_core);
  Sample& old_sample = base.series.samples.back();
  Sample& new_sample = candidate.series.samples.back();
  if (old_sample.own_seconds && new_sample.own_seconds) {
    old_sample.seconds = old_sample.own_seconds;
    new_sample.seconds = new_sample.own_seconds;
  }
  return first_has_time && second_has_time;
}

Comparison measure_pairs(const PairedRow& row, const ComparisonOptions& options,
                         std::size_t min_sets) {
  const double threshold = options.threshold.value_or(row.threshold);
  Side base{row.open(true)};
  Side candidate{row.open(false)};
  for (std::size_t set = 1;; ++set) {
    const Stopwatch start;
    for (std::size_t i = 0; i < min_pairs || (i < row.pairs && start.seconds() < row.set_seconds);
         ++i) {
      if (!take_pair(base, candidate)) {
        return compare_statuses(row.name, base.source->is_absent() ? Series{} : base.series,
                                candidate.series);
      }
      if (base.source->clock() != candidate.source->clock()) {
        return compare_clocks(row.name, base.source->clock(), candidate.source->clock());
      }
    }
    const Estimate ratio = estimate_ratio(candidate.series.values(&Sample::seconds),
                                          base.series.values(&Sample::seconds));
    const bool looks_slower = ratio.median > 1 + threshold;
    const bool is_settled = set >= min_sets && judge(ratio, threshold) != Verdict::inconclusive;
    if (is_settled || set >= (looks_slower ? max_sets_under_suspicion : max_sets_in_doubt)) {
      return compare_times(row.name, base.series, candidate.series, ratio,
                           {threshold, options.memory_threshold});
    }
    // Where a process's memory happens to lie can make it slow for all its life.
    base.source->retire();
    candidate.source->retire();
  }
}

/// A slowdown, more memory or a time-out may be the machine's doing. A wrong answer never is.
bool needs_confirming(const Comparison& comparison) {
  return comparison.is_failing() && (comparison.verdict != Verdict::failed ||
                                     comparison.note.starts_with(status_name(Status::timeout)));
}

Comparison confirm(const Comparison& first, Comparison second) {
  if (second.verdict == Verdict::same || second.verdict == Verdict::faster) {
    second.verdict = Verdict::unconfirmed;
  }
  second.add_note(first.verdict == Verdict::slower
                      ? fmt::format("{:.3f} at first", first.ratio->median)
                  : first.ratio ? "more memory at first"
                                : "a time-out at first");
  return second;
}

}  // namespace

std::vector<Comparison> compare_in_pairs(const std::vector<PairedRow>& rows,
                                         const ComparisonOptions& options) {
  Progress progress;
  std::vector<Comparison> comparisons;
  for (const PairedRow& row : rows) {
    progress.begin(fmt::format("{}/{}", comparisons.size() + 1, rows.size()));
    progress.show(row.name);
    comparisons.push_back(measure_pairs(row, options, 1));
  }
  // Only now, so that whatever disturbed the first measurement has had time to pass.
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (needs_confirming(comparisons[i])) {
      progress.announce("Measuring again: " + rows[i].name);
      comparisons[i] = confirm(comparisons[i], measure_pairs(rows[i], options, confirming_sets));
    }
  }
  return comparisons;
}

}  // namespace residua::bench
