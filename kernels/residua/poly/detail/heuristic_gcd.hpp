#pragma once

#include <optional>

#include "residua/core/polynomial.hpp"

/// residua::gcd by the heuristic of Char, Geddes and Gonnet. The candidate is the primitive part of
/// the digits of gcd(u(z), v(z)), from -z/2 to z/2, where z/2 exceeds all coefficients. If it
/// divides u and v, it is the GCD: a further factor's value would exceed z/2, and yet divide the
/// digits. The values also prove the division, as kronecker.hpp describes.
///
/// Both functions require positive degrees. They give no answer if the values are too long for
/// them, or if the proof fails.
namespace residua::detail {

/// For values of up to two machine words.
std::optional<IntegerPolynomial> word_heuristic_gcd(const IntegerPolynomial& u,
                                                    const IntegerPolynomial& v);

/// For values whose GCD takes GMP less time than the set-up of the modular method.
std::optional<IntegerPolynomial> heuristic_gcd(const IntegerPolynomial& u,
                                               const IntegerPolynomial& v);

}  // namespace residua::detail
