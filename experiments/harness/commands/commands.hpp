#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/compare/comparison.hpp"
#include "experiments/harness/store/records.hpp"

/// Each command returns the program's exit status, and throws for bad usage or input.
namespace residua::bench {

inline constexpr int exit_done = 0;
/// A wrong answer, a crash or a regression.
inline constexpr int exit_failed = 1;
inline constexpr int exit_bad_input = 2;

using Paths = std::vector<std::filesystem::path>;

struct RunOptions {
  Paths configs;
  std::filesystem::path out;
  std::string profile = "default";
  std::optional<Shard> shard;
  bool resume = false;
  bool dry_run = false;
  bool no_report = false;
};
int run_command(const RunOptions& options);

/// Lists every workload if `names` is empty.
int list_command(const Names& names);

/// With `configs`, the run first takes over their titles, tables, figures and claims.
int report_command(const std::filesystem::path& folder, const Paths& configs);

struct MergeOptions {
  Paths folders;
  std::filesystem::path out;
  bool partial = false;
  bool no_report = false;
};
int merge_command(const MergeOptions& options);

/// Takes the configs, folder, profile, `resume`, `dry_run` and `no_report` from `run`.
int submit_command(const RunOptions& run, std::size_t shards, const Names& sbatch_options);

int compare_command(const std::filesystem::path& old_folder,
                    const std::filesystem::path& new_folder, const ComparisonOptions& options);

struct GateOptions {
  std::filesystem::path base;
  std::filesystem::path base_config;
  std::string base_name;
  /// The program to judge, if not this one.
  std::filesystem::path candidate;
  bool is_google_benchmark = false;
  std::string filter;
  /// For Google Benchmark.
  Sampling sampling = {.repetitions = 21, .sample_time = 0.005};
};
/// Takes the configs and the profile from `run`.
int gate_command(const RunOptions& run, const GateOptions& gate, const ComparisonOptions& options);

int import_command(const std::filesystem::path& file, const std::filesystem::path& out,
                   const std::string& revision);

int history_command(const Paths& folders, const std::filesystem::path& out, double threshold);

/// Prints a line for each row of a plan, from which a later build's gate learns what has gone.
int rows_command(const Paths& configs, const std::string& profile);

}  // namespace residua::bench
