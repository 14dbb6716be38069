#include <fmt/core.h>

#include <algorithm>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/compare/pairing.hpp"
#include "experiments/harness/compare/summary.hpp"
#include "experiments/harness/measure/progress.hpp"
#include "experiments/harness/store/provenance.hpp"
#include "experiments/harness/system/process.hpp"

namespace residua::bench {
namespace {

/// With this many, one unlucky process cannot decide a median.
constexpr std::size_t confirming_sets = 3;

std::vector<PairedRow> rows_of(const std::vector<Experiment>& experiments) {
  std::vector<PairedRow> rows;
  for (const Experiment& experiment : experiments) {
    for (const PlannedPoint& planned : experiment.points) {
      for (const std::string& name : planned.implementations) {
        rows.push_back({experiment, planned, name});
      }
    }
  }
  return rows;
}

/// The rows of the base's own config that this one lacks.
std::vector<Comparison> rows_gone(const GateBase& base, const std::string& profile,
                                  const std::vector<PairedRow>& rows) {
  if (base.config.empty()) {
    return {};
  }
  const Names arguments = {"rows", absolute(base.config), "--profile", profile};
  std::vector<Comparison> gone;
  for (const std::string& row : output_of({absolute(base.program), arguments})) {
    if (std::ranges::none_of(rows, [&](const PairedRow& paired) { return paired.row() == row; })) {
      gone.push_back({row, Verdict::gone, "only the base's config has it"});
    }
  }
  return gone;
}

/// A slowdown or a time-out may be the machine's doing. A wrong answer or a crash never is.
bool needs_confirming(const Comparison& comparison) {
  return comparison.verdict == Verdict::slower ||
         (comparison.verdict == Verdict::failed &&
          comparison.note.starts_with(status_name(Status::timeout)));
}

Comparison confirm(const Comparison& first, Comparison second) {
  const std::string at_first =
      first.ratio ? fmt::format("{:.3f} at first", first.ratio->median) : "a time-out at first";
  if (second.verdict == Verdict::same || second.verdict == Verdict::faster) {
    second.verdict = Verdict::unconfirmed;
  }
  second.note += (second.note.empty() ? "" : "; ") + at_first;
  return second;
}

std::vector<Comparison> measure_rows(const std::vector<PairedRow>& rows,
                                     const std::string& base_program,
                                     std::optional<double> threshold) {
  const auto measure = [&](const PairedRow& paired, std::size_t min_sets) {
    return paired.measure(base_program, threshold.value_or(paired.experiment.threshold), min_sets);
  };
  Progress progress;
  std::vector<Comparison> comparisons;
  for (const PairedRow& paired : rows) {
    progress.begin(fmt::format("{}/{}", comparisons.size() + 1, rows.size()));
    progress.show(paired.row());
    comparisons.push_back(measure(paired, 1));
  }
  // Only now, so that whatever disturbed the first measurement has had time to pass.
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (needs_confirming(comparisons[i])) {
      progress.announce("Measuring again: " + comparisons[i].row);
      comparisons[i] = confirm(comparisons[i], measure(rows[i], confirming_sets));
    }
  }
  return comparisons;
}

}  // namespace

int gate_command(const RunOptions& run, const GateBase& base, const ComparisonOptions& options) {
  const std::vector<Experiment> experiments = load_experiments(run.configs, run.profile);
  const std::vector<PairedRow> rows = rows_of(experiments);
  const std::string base_program = absolute(base.program);
  ComparisonSummary summary{fmt::format("Performance gate: {} against {}",
                                        short_revision(describe_this_run()),
                                        base.name.empty() ? base_program : base.name)};
  const std::vector<Comparison> gone = rows_gone(base, run.profile, rows);
  summary.comparisons = measure_rows(rows, base_program, options.threshold);
  summary.comparisons.insert(summary.comparisons.end(), gone.begin(), gone.end());
  summary.strict = options.strict;
  return summary.publish(options.markdown) ? exit_done : exit_failed;
}

int rows_command(const Paths& configs, const std::string& profile) {
  const std::vector<Experiment> experiments = load_experiments(configs, profile);
  for (const PairedRow& paired : rows_of(experiments)) {
    fmt::print("{}\n", paired.row());
  }
  return exit_done;
}

}  // namespace residua::bench
