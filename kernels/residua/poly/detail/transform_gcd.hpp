#pragma once

#include <array>
#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"
#include "residua/poly/detail/transform.hpp"

/// The GCD modulo an odd prime in time n log^2 n.
namespace residua::detail {

using ResiduePair = std::array<ResiduePolynomial, 2>;

/// Up to this size of the shorter polynomial, Euclid's algorithm is faster than the half-GCD.
std::size_t max_euclid_size(const multimod::Field& field);

/// Replaces the pair by one with the same GCD, whose second is at most that long. The transform
/// must serve for the longer size or for twice the shorter.
void shorten_by_half_gcd(ResiduePair& pair, const PolynomialTransform& transform,
                         const Context& context = {});

}  // namespace residua::detail
