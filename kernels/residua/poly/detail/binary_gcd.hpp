#pragma once

#include "residua/core/context.hpp"
#include "residua/poly/detail/binary_polynomial.hpp"

namespace residua::detail {

/// The GCD over GF(2), by Lehmer's method on words, and the half-GCD for long polynomials.
BinaryPolynomial binary_gcd(BinaryPolynomial a, BinaryPolynomial b, const Context& context);

}  // namespace residua::detail
