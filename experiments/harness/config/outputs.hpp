#pragma once

#include "experiments/harness/config/experiment.hpp"

namespace residua::bench {

/// The names that tables, figures and claims may use.
struct Vocabulary {
  const Workload& workload;
  const Names& implementations;
  const Names& published_columns;
  /// Those of all profiles.
  const std::vector<PlannedPoint>& points;
};

/// Checks the names in the `about`, `labels`, `tables`, `figures` and `claims` of a config that has
/// the right shape. Returns a map of them in the form that docs/runs.md gives for experiment.json.
Node read_outputs(Node root, const Vocabulary& vocabulary);

}  // namespace residua::bench
