#pragma once

#include <cstddef>
#include <vector>

namespace residua::paper {

/// The degree of the GCD is known to be from `low` to `high`, both included. The indices that are
/// worth a probe, the paper's A to B, are `low` to `high` - 1.
struct DegreeRange {
  std::size_t low;
  std::size_t high;
};

/// The rising indices of the probes that cut a range into `arity` parts of near equal length, or
/// into single degrees where it has too few. Equation 4 of the paper. Requires low < high.
std::vector<std::size_t> even_splits(DegreeRange range, std::size_t arity);

/// The same number of probes, placed so that the parts hold near equal sums of probe costs. Parts
/// are then short at low degrees, where the matrices are large. `degree_sum` is deg u + deg v.
std::vector<std::size_t> balanced_splits(DegreeRange range, std::size_t arity,
                                         std::size_t degree_sum);

}  // namespace residua::paper
