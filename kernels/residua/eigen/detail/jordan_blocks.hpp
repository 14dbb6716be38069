#pragma once

#include <cstddef>
#include <numeric>
#include <optional>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/eigen/detail/krylov_sum.hpp"

namespace residua::detail {

/// The Jordan blocks of each root of a monic irreducible polynomial.
struct JordanBlocks {
  IntegerPolynomial factor;
  /// The largest first. There is at least one.
  std::vector<std::size_t> sizes;

  std::size_t multiplicity() const { return std::reduce(sizes.begin(), sizes.end()); }
};

/// A guess at all blocks, from the invariant factors modulo the prime of `residues`. It is right
/// for nearly every attempt. The factors are certainly irreducible and differ, and the blocks
/// certainly add up to the size of the matrix, which must not be empty.
std::optional<std::vector<JordanBlocks>> guess_blocks(const IntegerMatrix& a,
                                                      const ModularMatrix& residues,
                                                      std::size_t attempt, const Context& context);

}  // namespace residua::detail
