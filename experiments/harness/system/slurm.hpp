#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "experiments/harness/strings.hpp"

namespace residua::bench {

/// A user's options for sbatch, without those that would break a pair of dependent jobs.
struct SbatchOptions {
  /// For both jobs.
  Names common;
  /// The values of --array and of --clusters; empty if they were not given.
  std::string array;
  std::string clusters;
};

/// Drops --quiet, under which sbatch prints no job id.
SbatchOptions read_sbatch_options(const Names& given);

/// The value of --array for this many shards. It keeps the user's limit on running tasks, and a
/// choice of tasks. Throws InvalidInput if `wanted` names a task that is no shard.
std::string array_for(std::size_t shards, const std::string& wanted);

/// Throws InvalidInput if the cluster allows no array of this many tasks.
void require_array_size(std::size_t shards, const SbatchOptions& options);

struct SlurmJob {
  std::string id;
  /// Empty on a site with one cluster.
  std::string cluster;
};

/// Throws Error unless sbatch has queued the script and printed its id.
SlurmJob run_sbatch(const Names& options, const std::string& script);

}  // namespace residua::bench
