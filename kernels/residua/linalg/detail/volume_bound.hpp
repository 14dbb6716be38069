#pragma once

#include <cstddef>

#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// The binary logarithm of a bound on the product of the `order` largest singular values, and on
/// that of one fewer; so on the minors of these orders too. Unlike Hadamard's bound, it counts a
/// direction that the rows share, such as the mean of positive entries, only once. It is infinite
/// for entries so long that this would hardly matter.
double volume_bits(const IntegerMatrix& a, std::size_t order);

/// A bound on the determinant and the cofactors: Hadamard's, or volume_bits if that saves primes.
double tight_minor_bits(const IntegerMatrix& a);

}  // namespace residua::detail
