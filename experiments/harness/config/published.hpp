#pragma once

#include <filesystem>
#include <vector>

#include "experiments/harness/config/experiment.hpp"

namespace residua::bench {

/// Reads the file that the config `root` in `folder` names under `published`, and checks that its
/// rows can be told to belong to `points`, which are those of all profiles.
Published read_published(const Node& root, const Workload& workload,
                         const std::vector<PlannedPoint>& points,
                         const std::filesystem::path& folder);

}  // namespace residua::bench
