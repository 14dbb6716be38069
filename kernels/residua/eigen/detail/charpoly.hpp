#pragma once

#include <cstddef>
#include <optional>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

/// det(xI - a) for a square integer matrix.
namespace residua::detail {

/// By whichever method below is fastest.
IntegerPolynomial charpoly(const IntegerMatrix& a, const Context& context);

/// Berkowitz's method: about size^4 / 4 products of integers, and no division.
IntegerPolynomial berkowitz_charpoly(const IntegerMatrix& a);

/// Berkowitz's method on machine words, if the matrix is small and the coefficients must fit.
std::optional<IntegerPolynomial> word_charpoly(const IntegerMatrix& a);

/// By reduction to Hessenberg form modulo enough primes. Requires a matrix that is not empty.
IntegerPolynomial hessenberg_charpoly(const IntegerMatrix& a, const Context& context);

/// As the recurrence of a few sequences w a^k v, which are computed once, over Z, for all primes.
/// Where they do not determine it, as for a derogatory matrix, or where the entries are too long
/// for the digit kernels, this falls back on Hessenberg form. Requires a matrix that is not empty.
IntegerPolynomial krylov_charpoly(const IntegerMatrix& a, const Context& context);

/// The monic recurrence of this order that all rows of `sequences` follow, if its coefficients have
/// at most `bits` bits. Nothing unless the terms determine it modulo each prime from the one of
/// index `first_prime` on.
std::optional<IntegerPolynomial> common_recurrence(const IntegerMatrix& sequences,
                                                   std::size_t order, double bits,
                                                   std::size_t first_prime, const Context& context);

}  // namespace residua::detail
