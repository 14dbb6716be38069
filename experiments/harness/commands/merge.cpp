#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/commands/report.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/store/provenance.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

struct Part {
  fs::path folder;
  RunRecord run;
};

/// By the index of the shard.
using Parts = std::map<std::size_t, Part>;

void require_same_plan(const Part& a, const Part& b) {
  Names found = source_differences(a.run, b.run);
  if (a.run.shard->count != b.run.shard->count) {
    found.push_back(fmt::format("{} shards against {}", a.run.shard->count, b.run.shard->count));
  }
  if (a.run.profile != b.run.profile) {
    found.push_back(fmt::format("profile: {} against {}", a.run.profile, b.run.profile));
  }
  if (a.run.experiments != b.run.experiments) {
    found.push_back(
        fmt::format("configs: {} against {}", join(a.run.experiments), join(b.run.experiments)));
  }
  if (!found.empty()) {
    throw InvalidInput(fmt::format("{} and {} are not shards of one run ({})", a.folder.string(),
                                   b.folder.string(), join(found, "; ")));
  }
}

Parts read_parts(const Paths& folders) {
  Parts parts;
  for (const fs::path& folder : folders) {
    // A task that never began has left no folder, or an empty one.
    if (is_unused(folder)) {
      fmt::print(stderr, "warning: there is no shard in {}\n", folder.string());
      continue;
    }
    const Part part{folder, read_run_record(folder)};
    if (!part.run.shard) {
      throw InvalidInput(folder.string() + " is a whole run, not one made with --shard");
    }
    if (!parts.empty()) {
      require_same_plan(parts.begin()->second, part);
    }
    const auto [earlier, is_new] = parts.emplace(part.run.shard->index, part);
    if (!is_new) {
      throw InvalidInput(fmt::format("shard {}/{} is doubled: it is given twice, as {} and as {}",
                                     earlier->first, part.run.shard->count,
                                     earlier->second.folder.string(), folder.string()));
    }
  }
  if (parts.empty()) {
    throw InvalidInput("all shards are missing");
  }
  return parts;
}

Names gaps_in(const Parts& parts) {
  const std::size_t count = parts.begin()->second.run.shard->count;
  Names gaps;
  for (std::size_t i = 0; i < count; ++i) {
    if (!parts.contains(i)) {
      gaps.push_back(fmt::format("shard {}/{} is missing", i, count));
    } else if (!parts.at(i).run.finished) {
      gaps.push_back(fmt::format("shard {}/{} is unfinished", i, count));
    }
  }
  return gaps;
}

struct Joined {
  StoredExperiment experiment;
  std::string published_csv;
};

std::map<std::string, Joined> join_experiments(const Parts& parts) {
  std::map<std::string, Joined> joined;
  for (const auto& [index, part] : parts) {
    for (const auto& [record, series] : read_checked_experiments(part.folder, part.run)) {
      Joined& whole = joined.try_emplace(record.name, Joined{{record, {}}, ""}).first->second;
      if (const Names keys = differing_keys(whole.experiment.record, record); !keys.empty()) {
        throw InvalidInput(fmt::format("{} was made by another config ({} differs in {})",
                                       part.folder.string(), record.name, join(keys)));
      }
      if (record.has_published) {
        whole.published_csv = read_file(part.folder / record.name / published_file);
      }
      whole.experiment.series.insert(whole.experiment.series.end(), series.begin(), series.end());
    }
  }
  return joined;
}

/// Describes the first shard's machine, and has all of them under `shards`.
RunRecord join_records(const Parts& parts) {
  RunRecord whole = parts.begin()->second.run;
  whole.shard.reset();
  for (const auto& [index, part] : parts) {
    if (const Names found = platform_differences(whole, part.run); !found.empty()) {
      fmt::print(stderr, "warning: shards {} and {} ran on unlike machines ({})\n",
                 parts.begin()->first, index, join(found, "; "));
    }
    whole.started = std::min(whole.started, part.run.started);
    whole.finished = std::max(whole.finished, part.run.finished);
    whole.shards.push_back(part.run);
  }
  return whole;
}

/// An unfinished merge may be replaced by one that has all of its shards.
bool may_replace(const fs::path& folder, const RunRecord& whole) {
  if (!exists(folder / run_file)) {
    return false;
  }
  const RunRecord earlier = read_run_record(folder);
  const auto is_kept = [&](const RunRecord& old) {
    return std::ranges::any_of(whole.shards, [&](const RunRecord& shard) {
      return shard.shard == old.shard && shard.started == old.started;
    });
  };
  return !earlier.finished && !earlier.shards.empty() && earlier.experiments == whole.experiments &&
         std::ranges::all_of(earlier.shards, is_kept);
}

}  // namespace

int merge_command(const MergeOptions& options) {
  const Parts parts = read_parts(options.folders);
  const Names gaps = gaps_in(parts);
  if (!gaps.empty() && !options.partial) {
    throw InvalidInput(join(gaps, "; ") + ". Run what is lacking, or merge with --partial");
  }
  for (const std::string& gap : gaps) {
    fmt::print(stderr, "warning: {}\n", gap);
  }
  const std::map<std::string, Joined> experiments = join_experiments(parts);
  RunRecord whole = join_records(parts);

  make_folder(options.out);
  const FolderLock lock(options.out);
  if (!is_unused(options.out, shards_folder) && !may_replace(options.out, whole)) {
    throw InvalidInput(options.out.string() + " is not empty; give --out a new folder");
  }
  const std::optional<std::string> finished = std::exchange(whole.finished, std::nullopt);
  write_run_record(options.out, whole);
  for (const auto& [name, joined] : experiments) {
    write_experiment(options.out, joined.experiment, joined.published_csv);
  }
  if (gaps.empty()) {
    whole.finished = finished;
    write_run_record(options.out, whole);
  }
  return conclude_run(options.out, !options.no_report);
}

}  // namespace residua::bench
