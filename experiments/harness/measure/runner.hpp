#pragma once

#include <filesystem>
#include <vector>

#include "experiments/harness/config/experiment.hpp"
#include "experiments/harness/measure/progress.hpp"
#include "experiments/harness/store/records.hpp"

namespace residua::bench {

/// The points of an experiment that one run measures.
struct Assignment {
  const Experiment& experiment;
  std::vector<std::size_t> point_indices = {};
};

std::vector<Assignment> assign(const std::vector<Experiment>& experiments, Shard shard);

/// Takes the samples that the experiment's folder still lacks, and writes its summary, even if it
/// is interrupted.
void measure_experiment(const Assignment& assignment, const std::filesystem::path& run_folder,
                        Progress& progress);

}  // namespace residua::bench
