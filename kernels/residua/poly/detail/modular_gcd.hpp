#pragma once

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"

namespace residua::detail {

/// residua::gcd by Brown's modular method. Requires positive degrees.
///
/// It reports the phases `images`, `reconstruction` and `proof`, and the counter `primes`, the
/// number of images that the answer was built from.
IntegerPolynomial modular_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                              const Context& context);

}  // namespace residua::detail
