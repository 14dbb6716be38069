#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "experiments/harness/config/experiment.hpp"

namespace residua::bench {

struct SweepScope {
  const Workload& workload;
  const std::filesystem::path& folder;  ///< the config's
  const Names& declared;                ///< the implementations of any profile
  const Names& active;                  ///< those of this profile
};

/// The points of a sweep in order, its last axis varying fastest. A repeated point counts once.
std::vector<PlannedPoint> expand_sweep(const Node& sweep, const SweepScope& scope);

/// A list of distinct names from `known`.
Names read_names(const Node& list, const std::string& what, const Names& known);

/// The parameter that the key of `entry` names.
const Parameter& parameter_of(const Node& entry, const Workload& workload);

/// The canonical form of one value of a parameter.
std::string read_value(const Node& node, const Parameter& parameter);

}  // namespace residua::bench
