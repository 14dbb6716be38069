#include "experiments/harness/commands/revise.hpp"

#include <fmt/format.h>

#include <map>

#include "experiments/harness/store/folder.hpp"

namespace residua::bench {
namespace {

/// The keys of experiment.json that fix the rows, and what a config calls them.
const std::map<std::string, std::string> plan_keys = {
    {"workload", "workload"}, {"seed", "seed"}, {"sweep_digest", "sweep or implementations"}};
const Names sampling_keys = {"repetitions", "sample_time", "timeout", "budget"};

void check_same_plan(const ExperimentRecord& stored, const Experiment& edited) {
  for (const std::string& key : differing_keys(stored, record_of(edited))) {
    if (plan_keys.contains(key)) {
      throw InvalidInput(fmt::format(
          "{}: the run measured {} with another {}; undo that change, or measure again with `run`",
          edited.place, edited.name, plan_keys.at(key)));
    }
    if (contains(sampling_keys, key)) {
      fmt::print(stderr, "warning: the run measured {} with another '{}', and keeps its samples\n",
                 edited.name, key);
    }
  }
}

}  // namespace

void revise_run(const std::filesystem::path& folder, const RunRecord& run,
                const std::vector<Experiment>& edited) {
  const FolderLock lock(folder);
  std::vector<std::pair<const Experiment*, ExperimentRecord>> revisions;
  Names absent;
  for (const Experiment& experiment : edited) {
    if (!contains(run.experiments, experiment.name)) {
      absent.push_back(experiment.name);
      continue;
    }
    const ExperimentRecord stored = read_experiment_record(folder / experiment.name);
    check_same_plan(stored, experiment);
    revisions.emplace_back(&experiment, with_outputs_of(stored, experiment));
  }
  if (revisions.empty()) {
    throw InvalidInput(fmt::format("{} has no experiment named {}; it has {}", folder.string(),
                                   join(absent, " or "), join(run.experiments)));
  }
  if (!absent.empty()) {
    fmt::print(stderr, "warning: the run did not measure {}\n", join(absent));
  }
  for (const auto& [experiment, record] : revisions) {
    write_declarations(folder, record, experiment->published ? experiment->published->csv : "");
  }
}

}  // namespace residua::bench
