#pragma once

#include "experiments/harness/config/quantity.hpp"

namespace residua::bench {

/// Checks the `about`, `labels`, `tables`, `figures` and `claims` of a config. Returns a map of
/// them in the form that docs/runs.md gives for experiment.json.
Node read_outputs(const Node& root, const Vocabulary& vocabulary);

}  // namespace residua::bench
