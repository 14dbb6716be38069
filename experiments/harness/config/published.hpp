#pragma once

#include <filesystem>

#include "experiments/harness/config/experiment.hpp"

namespace residua::bench {

/// Reads and checks the CSV file that a config in `folder` names under `published`.
Published read_published(const Node& node, const Workload& workload,
                         const std::filesystem::path& folder);

}  // namespace residua::bench
