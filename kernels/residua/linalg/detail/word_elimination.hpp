#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>

#include "residua/core/rational_matrix.hpp"
#include "residua/multimod/fraction.hpp"

/// Elimination modulo a power of 2 that exceeds the minors, on a few machine words for each entry.
/// It needs no primes and no Chinese remaindering, and it skips zeros, so it is the fastest method
/// for small or sparse matrices. A function returns nothing where another method would be faster.
namespace residua::detail {

/// Requires a square matrix.
std::optional<mpz_class> word_determinant(const IntegerMatrix& a);

/// The x with a x = b, or the inverse if b is null. Requires a square matrix, and returns nothing
/// if it is singular.
std::optional<multimod::Fraction> word_solve(const IntegerMatrix& a, const IntegerMatrix* b);

/// The rank, if the minors are so short that one elimination is faster than the next two functions.
std::optional<std::size_t> word_rank(const IntegerMatrix& a);

/// A lower bound on the rank, which is the rank unless many minors are multiples of 2^64.
std::size_t word_rank_bound(const IntegerMatrix& a);

/// Whether it is quickly proven that a lower bound on the rank is the rank.
bool word_proves_rank(const IntegerMatrix& a, std::size_t bound);

}  // namespace residua::detail
