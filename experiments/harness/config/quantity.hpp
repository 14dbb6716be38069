#pragma once

#include "experiments/harness/config/node.hpp"
#include "experiments/harness/workload.hpp"

namespace residua::bench {

/// The names that tables, figures and claims may use.
struct Vocabulary {
  const Workload& workload;
  const Names& implementations;
  const Names& published_columns;
};

/// Checks a quantity, writes out bare names and makes the values under `at` canonical.
void normalize_quantity(Node& quantity, const Vocabulary& vocabulary);

/// Checks that a value, or each of a list, names a parameter, and none twice.
void check_parameter_names(const Node& names, const Workload& workload);

}  // namespace residua::bench
