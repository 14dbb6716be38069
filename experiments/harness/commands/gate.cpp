#include <fmt/format.h>

#include <algorithm>
#include <regex>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/compare/pairing.hpp"
#include "experiments/harness/compare/summary.hpp"
#include "experiments/harness/google/program.hpp"
#include "experiments/harness/measure/sampler.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/store/provenance.hpp"
#include "experiments/harness/system/signals.hpp"

namespace residua::bench {
namespace {

/// A benchmark may fix a long time of its own, which the gate cannot shorten.
constexpr double google_set_seconds = 10;

/// The rows of one gate, and the names of those that only the base has.
struct GatePlan {
  std::vector<PairedRow> rows;
  Names gone = {};

  void note_gone(const Names& of_base) {
    const Names present = names_of(rows);
    std::ranges::copy_if(of_base, std::back_inserter(gone),
                         [&](const auto& name) { return !contains(present, name); });
  }
};

/// A row's name leaves out defaults, so that a new parameter does not make every point a new one.
std::vector<PairedRow> rows_of(const std::vector<Experiment>& experiments, const std::string& base,
                               const std::string& candidate) {
  std::vector<PairedRow> rows;
  for (const Experiment& experiment : experiments) {
    for (const PlannedPoint& planned : experiment.points) {
      Names given = names_of(experiment.workload->parameters);
      std::erase_if(given, [&](const std::string& name) { return !planned.given.has(name); });
      for (const std::string& name : planned.implementations) {
        rows.push_back({fmt::format("{} {} {}", experiment.workload->name, name,
                                    describe_point(given, planned.point)),
                        experiment.threshold, experiment.sampling.repetitions,
                        [&experiment, &planned, &name, base, candidate](bool is_base) {
                          return std::make_unique<Sampler>(experiment, planned, name,
                                                           is_base ? base : candidate);
                        }});
      }
    }
  }
  return rows;
}

GatePlan own_plan(const std::vector<Experiment>& experiments, const std::string& profile,
                  const GateOptions& gate) {
  GatePlan plan{rows_of(experiments, absolute(gate.base),
                        gate.candidate.empty() ? own_program : absolute(gate.candidate))};
  if (!gate.base_config.empty()) {
    plan.note_gone(output_of(
        {absolute(gate.base), {"rows", absolute(gate.base_config), "--profile", profile}}));
  }
  try {
    const std::regex filter(gate.filter.empty() ? "." : gate.filter, std::regex::extended);
    std::erase_if(plan.rows,
                  [&](const PairedRow& row) { return !std::regex_search(row.name, filter); });
    std::erase_if(plan.gone,
                  [&](const std::string& name) { return !std::regex_search(name, filter); });
  } catch (const std::regex_error& error) {
    throw InvalidInput(
        fmt::format("--filter {} is no regular expression: {}", quote(gate.filter), error.what()));
  }
  return plan;
}

GatePlan google_plan(const GateOptions& gate) {
  const std::string base = absolute(gate.base);
  const std::string candidate = absolute(gate.candidate);
  GatePlan plan;
  for (const BenchmarkName& name : list_benchmarks(candidate, gate.filter, gate.sampling.timeout)) {
    const auto open = [=](bool is_base) {
      return open_benchmark(is_base ? base : candidate, name, gate.sampling);
    };
    plan.rows.push_back({name.shown(), Experiment{}.threshold, gate.sampling.repetitions, open,
                         google_set_seconds});
  }
  Names of_base;
  for (const BenchmarkName& name : list_benchmarks(base, gate.filter, gate.sampling.timeout)) {
    of_base.push_back(name.shown());
  }
  plan.note_gone(of_base);
  return plan;
}

}  // namespace

int gate_command(const RunOptions& run, const GateOptions& gate, const ComparisonOptions& options) {
  if (run.configs.empty() != gate.is_google_benchmark) {
    throw InvalidInput("gate takes either a CONFIG, or a program after --google-benchmark");
  }
  const std::vector<Experiment> experiments = load_experiments(run.configs, run.profile);
  const GatePlan plan =
      gate.is_google_benchmark ? google_plan(gate) : own_plan(experiments, run.profile, gate);
  if (plan.rows.empty() && plan.gone.empty()) {
    throw InvalidInput(gate.filter.empty()
                           ? "neither program lists a benchmark"
                           : fmt::format("nothing matches --filter {}", quote(gate.filter)));
  }
  ComparisonSummary summary{
      options, fmt::format("Performance gate: {} against {}",
                           gate.candidate.empty() ? short_revision(describe_this_run())
                                                  : gate.candidate.string(),
                           gate.base_name.empty() ? absolute(gate.base).string() : gate.base_name)};
  if (gate.is_google_benchmark) {
    summary.warnings.emplace_back(unverified_warning);
  }
  {
    const DeferredInterrupts deferred;  // so that scratch files are removed
    summary.comparisons = compare_in_pairs(plan.rows, options);
  }
  for (const std::string& name : plan.gone) {
    summary.comparisons.push_back(
        {name, Verdict::gone,
         gate.is_google_benchmark ? "only the base has it" : "only the base's config has it"});
  }
  return summary.publish() ? exit_done : exit_failed;
}

int rows_command(const Paths& configs, const std::string& profile) {
  const std::vector<Experiment> experiments = load_experiments(configs, profile);
  for (const PairedRow& row : rows_of(experiments, "", "")) {
    fmt::print("{}\n", row.name);
  }
  return exit_done;
}

}  // namespace residua::bench
