#pragma once

#include <cstddef>

#include "residua/multimod/batch.hpp"

/// Elimination modulo the primes of a batch, as matrix products. It does not pivot, so that all
/// primes take the same steps. Each function multiplies `determinant` by that of the square matrix
/// it inverts; where one of its leading minors is 0, by 0, and the results there are garbage.
/// Results are negated, as that leaves only sums to compute. Rows must have no gaps.
namespace residua::detail {

enum class Symmetry { general, symmetric };

/// Replaces a square matrix by minus its inverse.
void invert_negated(const multimod::Batch& batch, multimod::LaneView a,
                    multimod::Lanes& determinant, Symmetry symmetry = Symmetry::general);

/// For the matrix [S B; C D] with S of `order` rows and columns: replaces D by D - C (1/S) B, and
/// B by -(1/S) B.
void solve_negated(const multimod::Batch& batch, multimod::LaneView a, std::size_t order,
                   multimod::Lanes& determinant);

}  // namespace residua::detail
