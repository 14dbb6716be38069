#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/config/experiment.hpp"
#include "experiments/harness/system/machine.hpp"
#include "residua/bench.hpp"

/// A run's two kinds of JSON file. Readers throw InvalidInput for a file that is missing or
/// damaged.
namespace residua::bench {

/// One of `count` parts of a plan.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  /// Whether the point at this position of the whole plan is in this part. Each turn of dealing
  /// starts one further on, so that no part gets the same value of a short axis every time.
  bool holds(std::size_t position) const { return (position + position / count) % count == index; }

  bool operator==(const Shard&) const = default;
};

/// In format 1, all samples of a series came from one process. From format 2 on, each has its own,
/// and those with the same number form a round.
inline constexpr int format_version = 2;

/// run.json.
struct RunRecord {
  int format = format_version;
  std::string version;
  std::string revision;
  std::string committed;  ///< the date of the revision, or empty
  bool dirty = false;
  bool verified = true;  ///< false for an imported run
  std::string build_id;  ///< a digest of the program's file
  std::string started;
  std::optional<std::string> finished;
  std::string profile;
  std::string compiler;
  std::string flags;
  Machine machine;
  std::string level;
  std::string best_level;  ///< above `level` if RESIDUA_ISA held the run back; empty if not known
  std::string blas_kernel;
  std::vector<LibraryBuild> libraries;
  Names experiments;
  std::optional<Shard> shard;
  std::vector<RunRecord> shards;  ///< those that a merged run is made of
};

/// What the harness reads back from experiment.json, and the whole of its text.
struct ExperimentRecord {
  std::string name;
  std::string workload;
  Names parameters;
  Names implementations;
  Names phases;
  Names counters;
  std::uint64_t seed = 0;
  double threshold = 0;
  std::size_t looks = 1;         ///< see estimate_median
  std::size_t planned_rows = 0;  ///< of all shards together
  bool has_published = false;
  std::string text;
};

inline constexpr const char* run_file = "run.json";
inline constexpr const char* experiment_file = "experiment.json";
inline constexpr const char* published_file = "published.csv";

RunRecord read_run_record(const std::filesystem::path& folder);
void write_run_record(const std::filesystem::path& folder, const RunRecord& record);

ExperimentRecord record_of(const Experiment& experiment);
ExperimentRecord read_experiment_record(const std::filesystem::path& folder);

/// What was measured from `stored`, and how it is shown from `edited`.
ExperimentRecord with_outputs_of(const ExperimentRecord& stored, const Experiment& edited);

/// The keys of `a` whose values differ.
Names differing_keys(const ExperimentRecord& a, const ExperimentRecord& b);

}  // namespace residua::bench
