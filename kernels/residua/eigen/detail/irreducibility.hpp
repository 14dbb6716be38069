#pragma once

#include "residua/core/polynomial.hpp"

namespace residua::detail {

/// Whether the degrees of its factors modulo small primes prove a monic polynomial irreducible.
/// They do for nearly every dense matrix's characteristic polynomial, in a fraction of the time
/// that factoring takes. False proves nothing. Requires a positive degree.
bool is_proven_irreducible(const IntegerPolynomial& monic, int threads);

}  // namespace residua::detail
