#pragma once

#include <string>
#include <vector>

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

/// Why no point has the values that `selection` lists for its parameters; empty if one has.
/// Requires canonical values.
std::string why_unmatched(const Node& selection, const Vocabulary& vocabulary);

/// Checks a quantity, writes out bare names and makes the values under `at` canonical.
void normalize_quantity(Node& quantity, const Vocabulary& vocabulary);

/// Checks that a value, or each of a list, names a parameter, and none twice.
void check_parameter_names(const Node& names, const Workload& workload);

}  // namespace residua::bench
