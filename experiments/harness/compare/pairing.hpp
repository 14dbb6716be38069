#pragma once

#include <string>

#include "experiments/harness/compare/comparison.hpp"
#include "experiments/harness/config/experiment.hpp"

namespace residua::bench {

/// One implementation at one point, to be measured in this build and in a base.
struct PairedRow {
  const Experiment& experiment;
  const PlannedPoint& planned;
  std::string implementation;

  /// Names the workload, the implementation and the values that the config gives. It leaves out
  /// defaults, so that a new parameter does not make every point a new one.
  std::string row() const;

  /// Samples the two builds in sets of pairs, each set from new processes: at least `min_sets`, and
  /// more while their ratio is in doubt.
  Comparison measure(const std::string& base_program, double threshold, std::size_t min_sets) const;
};

}  // namespace residua::bench
