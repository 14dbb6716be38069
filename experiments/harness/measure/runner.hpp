#pragma once

#include <filesystem>
#include <vector>

#include "experiments/harness/measure/round.hpp"
#include "experiments/harness/store/records.hpp"

namespace residua::bench {

std::vector<Assignment> assign(const std::vector<Experiment>& experiments, Shard shard);

/// Takes the planned samples that the run's folder still lacks, in rounds over all experiments.
/// With `spend_budgets`, the rows of undecided claims then get more.
void measure_run(const std::vector<Assignment>& assignments,
                 const std::filesystem::path& run_folder, bool spend_budgets);

}  // namespace residua::bench
