#pragma once

#include <gmpxx.h>

#include <cstddef>

#include "residua/core/rational_matrix.hpp"

/// An order N is such that each entry of the answer is a/b with |a| <= N and 0 < b <= N.
namespace residua::paper::detail {

/// The product of the rows' norms, rounded down: equation 8. It bounds the determinant, and is an
/// order for the inverse, but not for the Moore-Penrose inverse as Theorem 4 has it.
mpz_class hadamard_order(const IntegerMatrix& a);

/// F, the sum of the squares of all entries.
mpz_class squared_norm(const IntegerMatrix& a);

/// An order for the Moore-Penrose inverse of any matrix of this F and rank.
mpz_class pseudoinverse_order(const mpz_class& squared_norm, std::size_t rank);

/// A bound on q_k in the recurrence on A'A.
mpz_class coefficient_bound(const mpz_class& squared_norm, std::size_t k);

/// 2N^2 + 1, the least modulus that tells all fractions of order N apart: equation 7.
inline mpz_class farey_modulus(const mpz_class& order) {
  return 2 * order * order + 1;
}

}  // namespace residua::paper::detail
