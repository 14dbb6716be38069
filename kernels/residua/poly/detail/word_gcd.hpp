#pragma once

#include <optional>

#include "residua/core/polynomial.hpp"

namespace residua::detail {

/// residua::gcd in machine words on the stack: a candidate from one prime, and then trial division.
/// Requires positive degrees.
///
/// Gives no answer if the input does not fit a WordPolynomial, if the GCD's coefficients exceed
/// half the prime or a cofactor's a word, or if the prime is unlucky.
std::optional<IntegerPolynomial> word_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v);

}  // namespace residua::detail
