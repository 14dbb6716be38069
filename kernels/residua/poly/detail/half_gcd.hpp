#pragma once

#include <cstdint>

#include "residua/poly/detail/residue_polynomial.hpp"
#include "residua/poly/detail/transform.hpp"

/// Division and GCD modulo a prime in time n log^2 n. The transform must serve for the size of the
/// longer operand.
namespace residua::detail {

/// Replaces a by its remainder on division by b, which must not be zero. `quotient` must hold
/// a.size - b.size + 1 zeros, and receives the quotient.
void divide_by_halves(PaddedPolynomial& a, const PaddedPolynomial& b,
                      const PolynomialTransform& transform, std::uint64_t* quotient);

/// Replaces a and b, in their memory, by a pair with the same GCD that is short enough for Euclid's
/// algorithm to be the faster way.
void shorten_by_half_gcd(PaddedPolynomial& a, PaddedPolynomial& b,
                         const PolynomialTransform& transform);

}  // namespace residua::detail
