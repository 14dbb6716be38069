#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/compare/summary.hpp"
#include "experiments/harness/google/results.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/store/provenance.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

/// A row of the old run, the new one or both.
struct Match {
  std::string row;
  std::string workload;
  double threshold;
  std::size_t looks = 1;
  Series old_series = {};
  Series new_series = {};
};

class Matches {
 public:
  void add(const StoredExperiment& experiment, Series Match::* side) {
    const ExperimentRecord& record = experiment.record;
    for (const Series& series : experiment.series) {
      const std::string point = describe_point(record.parameters, series.point);
      // An imported experiment is named after its benchmarks.
      const std::string row =
          fmt::format("{}{} {}", record.workload == google_workload ? "" : record.name + " ",
                      series.implementation, point);
      const auto [position, is_new] = positions_.emplace(
          Key{record.workload, record.name, series.implementation, series.point.values},
          all_.size());
      if (is_new) {
        all_.push_back({row, record.workload, record.threshold});
      }
      Match& match = all_[position->second];
      match.*side = series;
      match.looks = std::max(match.looks, record.looks);
    }
  }

  const std::vector<Match>& all() const { return all_; }

 private:
  using Key = std::tuple<std::string, std::string, std::string, decltype(Point::values)>;

  std::vector<Match> all_;
  std::map<Key, std::size_t> positions_;
};

Comparison compare(const Match& match, const RunRecord& old_run, const RunRecord& new_run,
                   const ComparisonOptions& options) {
  const Series& old_series = match.old_series;
  const Series& new_series = match.new_series;
  if (!old_series.has_time() || !new_series.has_time()) {
    return compare_statuses(match.row, old_series, new_series);
  }
  if (clock_of_threads(old_run) != clock_of_threads(new_run) &&
      new_series.point.text("threads") != "1") {
    return compare_clocks(match.row, clock_of_threads(old_run), clock_of_threads(new_run));
  }
  const Estimate ratio = estimate_ratio(new_series.values(&Sample::seconds),
                                        old_series.values(&Sample::seconds), match.looks);
  Comparison result =
      compare_times(match.row, old_series, new_series, ratio,
                    {options.threshold.value_or(match.threshold), options.memory_threshold});
  if (old_series.samples.size() != new_series.samples.size()) {
    result.add_note(
        "the ratio is from the first " +
        counted(std::min(old_series.samples.size(), new_series.samples.size()), "sample"));
  }
  return result;
}

Names warnings_about(const RunRecord& old_run, const RunRecord& new_run) {
  Names warnings;
  if (!old_run.verified || !new_run.verified) {
    warnings.emplace_back(unverified_warning);
  }
  for (const std::string& difference : platform_differences(old_run, new_run)) {
    warnings.push_back("the runs differ in " + difference);
  }
  const auto describe = [](const Machine& machine) {
    return fmt::format("{} ({})", machine.host, counted(machine.cores, "core"));
  };
  if (describe(old_run.machine) != describe(new_run.machine)) {
    warnings.push_back(fmt::format("the runs differ in machine: {} against {}",
                                   describe(old_run.machine), describe(new_run.machine)));
  }
  return warnings;
}

RunRecord read_whole_run(const fs::path& folder) {
  RunRecord run = read_run_record(folder);
  if (run.shard && run.shard->count > 1) {
    throw InvalidInput(fmt::format("{} is only shard {}/{} of a run; join the shards with `merge`",
                                   folder.string(), run.shard->index, run.shard->count));
  }
  if (!run.finished) {
    throw InvalidInput(fmt::format("{} is unfinished; {}", folder.string(),
                                   run.shards.empty() ? "go on with `run --resume`"
                                                      : "finish its shards, and merge them again"));
  }
  return run;
}

/// The first row of one run, for a message.
std::string first_row(const Matches& matches, Series Match::* side) {
  const auto found = std::ranges::find_if(
      matches.all(), [&](const Match& match) { return !(match.*side).samples.empty(); });
  return found == matches.all().end() ? "no row"
                                      : fmt::format("'{}' ({})", found->row, found->workload);
}

}  // namespace

int compare_command(const fs::path& old_folder, const fs::path& new_folder,
                    const ComparisonOptions& options) {
  const RunRecord old_run = read_whole_run(old_folder);
  const RunRecord new_run = read_whole_run(new_folder);
  ComparisonSummary summary{
      options,
      fmt::format("{} ({}) against {} ({})", new_folder.string(), short_revision(new_run),
                  old_folder.string(), short_revision(old_run)),
      warnings_about(old_run, new_run)};

  Matches matches;
  std::map<std::string, std::uint64_t> seeds;
  for (const StoredExperiment& experiment : read_checked_experiments(new_folder, new_run)) {
    matches.add(experiment, &Match::new_series);
    seeds[experiment.record.name] = experiment.record.seed;
  }
  for (const StoredExperiment& experiment : read_checked_experiments(old_folder, old_run)) {
    matches.add(experiment, &Match::old_series);
    const ExperimentRecord& record = experiment.record;
    if (seeds.contains(record.name) && seeds[record.name] != record.seed) {
      summary.warnings.push_back(record.name + " has another seed, and so other inputs");
    }
  }
  bool have_common_row = false;
  for (const Match& match : matches.all()) {
    summary.comparisons.push_back(compare(match, old_run, new_run, options));
    have_common_row |= !match.old_series.samples.empty() && !match.new_series.samples.empty();
  }
  if (!have_common_row) {
    throw InvalidInput(
        fmt::format("the runs have no point in common: {} begins with {}, and {} with {}. Rows "
                    "match by experiment, implementation and parameters",
                    old_folder.string(), first_row(matches, &Match::old_series),
                    new_folder.string(), first_row(matches, &Match::new_series)));
  }
  return summary.publish() ? exit_done : exit_failed;
}

}  // namespace residua::bench
