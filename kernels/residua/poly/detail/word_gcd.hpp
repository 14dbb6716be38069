#pragma once

#include <optional>

#include "residua/core/polynomial.hpp"

namespace residua::detail {

/// residua::gcd from one prime and trial division, all in machine words on the stack. Requires
/// positive degrees.
///
/// Gives no answer if the input is too long or its coefficients exceed 120 bits, if those of the
/// GCD exceed half the prime or those of a cofactor a word, or if the prime is unlucky.
std::optional<IntegerPolynomial> word_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v);

}  // namespace residua::detail
