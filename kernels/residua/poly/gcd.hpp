#pragma once

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"

namespace residua {

/// The greatest common divisor in Z[x]. It includes the common content and has a positive leading
/// coefficient; the GCD of two zero polynomials is zero. The answer is proven.
IntegerPolynomial gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                      const Context& context = {});

}  // namespace residua
