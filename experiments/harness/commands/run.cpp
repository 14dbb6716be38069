#include <fmt/format.h>

#include <iostream>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/commands/report.hpp"
#include "experiments/harness/measure/runner.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/store/provenance.hpp"
#include "experiments/harness/system/signals.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

void print_plan(const std::vector<Assignment>& assignments) {
  std::size_t points = 0;
  std::size_t rows = 0;
  for (const auto& [experiment, indices] : assignments) {
    const double budget = experiment.sampling.budget;
    fmt::print(
        "{} ({}): {}, at most {} each{}\n", experiment.name, experiment.workload->name,
        counted(indices.size(), "point"), counted(experiment.sampling.repetitions, "repetition"),
        budget > 0 ? fmt::format(", then more for undecided claims, within {:g} s", budget) : "");
    for (const std::size_t index : indices) {
      const PlannedPoint& planned = experiment.points[index];
      const bool has_fewer = planned.repetitions < experiment.sampling.repetitions;
      fmt::print("  {}: {}{}\n",
                 describe_point(names_of(experiment.workload->parameters), planned.point),
                 join(planned.implementations),
                 has_fewer ? fmt::format(" ({})", counted(planned.repetitions, "repetition")) : "");
      rows += planned.implementations.size();
    }
    points += indices.size();
  }
  fmt::print("In all: {}, {}, {}\n", counted(assignments.size(), "experiment"),
             counted(points, "point"), counted(rows, "row"));
}

std::string describe_shard(const std::optional<Shard>& shard) {
  return shard ? fmt::format("shard {}/{}", shard->index, shard->count) : "a whole run";
}

/// Why samples taken now must not join those in the folder. Empty if they may.
std::string obstacle_to_resuming(const fs::path& folder, const RunRecord& stored,
                                 const RunRecord& now, const std::vector<Experiment>& experiments) {
  if (!stored.shards.empty()) {
    return "it was merged from shards; resume those, and merge them again";
  }
  if (stored.shard != now.shard) {
    return fmt::format("it is {}, not {}", describe_shard(stored.shard), describe_shard(now.shard));
  }
  if (stored.profile != now.profile) {
    return fmt::format("its profile is '{}', not '{}'", stored.profile, now.profile);
  }
  if (stored.experiments != now.experiments) {
    return fmt::format("it was made by other configs ({} against {})", join(stored.experiments),
                       join(now.experiments));
  }
  if (const Names found = source_differences(stored, now); !found.empty()) {
    return fmt::format("it was made by another build ({})", join(found, "; "));
  }
  if (const Names found = platform_differences(stored, now); !found.empty()) {
    return fmt::format("it was made by another build or machine ({})", join(found, "; "));
  }
  if (stored.build_id != now.build_id) {
    return "it was made by another build of the same revision";
  }
  for (const Experiment& experiment : experiments) {
    if (exists(folder / experiment.name / experiment_file)) {
      const Names keys =
          differing_keys(read_experiment_record(folder / experiment.name), record_of(experiment));
      if (!keys.empty()) {
        return fmt::format("it was made by another config ({} differs in {})", experiment.name,
                           join(keys));
      }
    }
  }
  return {};
}

/// Starts the run `now` in the folder, or returns the one there that it resumes.
RunRecord open_run(const fs::path& folder, bool resume, const RunRecord& now,
                   const std::vector<Experiment>& experiments) {
  if (is_unused(folder)) {
    write_run_record(folder, now);
    return now;
  }
  if (!exists(folder / run_file)) {
    throw InvalidInput(folder.string() + " is not empty; give --out a new folder");
  }
  if (!resume) {
    throw InvalidInput(folder.string() +
                       " already holds a run; give --out a new folder, or go on with --resume");
  }
  RunRecord stored = read_run_record(folder);
  const std::string obstacle = obstacle_to_resuming(folder, stored, now, experiments);
  if (!obstacle.empty()) {
    throw InvalidInput(fmt::format("cannot resume {}: {}", folder.string(), obstacle));
  }
  return stored;
}

void measure_all(const fs::path& folder, const std::vector<Assignment>& assignments,
                 const RunRecord& run) {
  for (const auto& [experiment, indices] : assignments) {
    if (!exists(folder / experiment.name / experiment_file)) {
      write_experiment(folder, {record_of(experiment), {}},
                       experiment.published ? experiment.published->csv : "");
    }
  }
  // A shard lacks the other shards' rows, so it cannot know which claims are undecided.
  measure_run(assignments, folder, !run.finished && !run.shard);
}

void advise_resuming(const fs::path& folder) {
  std::cerr << fmt::format(
      "The run is unfinished, and its samples so far are kept. Repeat the command with\n"
      "`--out {0} --resume` to go on; `{1} report {0}` shows what there is.\n",
      folder.string(), program_name());
}

}  // namespace

int run_command(const RunOptions& options) {
  const std::vector<Experiment> experiments = load_experiments(options.configs, options.profile);
  const std::vector<Assignment> assignments = assign(experiments, options.shard.value_or(Shard{}));
  if (options.dry_run) {
    print_plan(assignments);
    return exit_done;
  }
  const fs::path& folder = options.out;
  RunRecord now = describe_this_run();
  now.profile = options.profile;
  now.experiments = names_of(experiments);
  now.shard = options.shard;

  make_folder(folder);
  const FolderLock lock(folder);
  RunRecord run = open_run(folder, options.resume, now, experiments);
  try {
    const DeferredInterrupts deferred;
    measure_all(folder, assignments, run);
    run.finished = run.finished.value_or(timestamp());
    write_run_record(folder, run);
  } catch (...) {
    advise_resuming(folder);
    throw;
  }
  return conclude_run(folder, !options.no_report);
}

}  // namespace residua::bench
