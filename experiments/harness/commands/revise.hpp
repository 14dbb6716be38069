#pragma once

#include <filesystem>
#include <vector>

#include "experiments/harness/store/records.hpp"

namespace residua::bench {

/// Gives the run's experiments the titles, published numbers, tables, figures and claims of those
/// in `edited` that have their names. Throws InvalidInput, and changes nothing, if none has, or if
/// one would measure something else.
void revise_run(const std::filesystem::path& folder, const RunRecord& run,
                const std::vector<Experiment>& edited);

}  // namespace residua::bench
