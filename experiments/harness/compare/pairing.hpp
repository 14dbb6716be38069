#pragma once

#include <functional>
#include <limits>
#include <memory>

#include "experiments/harness/compare/comparison.hpp"

namespace residua::bench {

/// Something that two builds can both time.
struct PairedRow {
  std::string name;
  double threshold;
  /// The pairs of one set, and the time after which a set makes do with the fewest.
  std::size_t pairs;
  std::function<std::unique_ptr<SampleSource>(bool is_base)> open;
  double set_seconds = std::numeric_limits<double>::infinity();
};

/// Samples the two builds in sets of pairs, and takes more while their ratio is in doubt. A row
/// that comes out worse is measured again after all the others, and must then be so again.
std::vector<Comparison> compare_in_pairs(const std::vector<PairedRow>& rows,
                                         const ComparisonOptions& options);

}  // namespace residua::bench
