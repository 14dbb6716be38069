#pragma once

#include <optional>

#include "residua/core/polynomial.hpp"

namespace residua::detail {

/// residua::gcd by Euclid's algorithm in 16-bit lanes, modulo simd::short_prime, with a proof by
/// Kronecker's substitution. Requires positive degrees.
///
/// Gives no answer if the input does not suggest a GCD with coefficients below half that prime, if
/// the GCD has none such, or if the prime is unlucky.
std::optional<IntegerPolynomial> short_prime_gcd(const IntegerPolynomial& u,
                                                 const IntegerPolynomial& v);

/// The common content, if the same prime shows that u and v have no other common factor. Takes
/// coefficients of any length, but only positive degrees that are low.
std::optional<IntegerPolynomial> coprime_gcd(const IntegerPolynomial& u,
                                             const IntegerPolynomial& v);

}  // namespace residua::detail
