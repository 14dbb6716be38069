#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/poly/detail/residue_polynomial.hpp"
#include "residua/poly/detail/transform.hpp"

namespace residua::detail {

/// Whether transforms divide faster than a long division, for polynomials of these sizes.
bool division_repays_transform(std::size_t a_size, std::size_t b_size,
                               const multimod::Field& field);

/// Replaces a by its remainder on division by b, which must not be zero, in time n log n. Unless
/// `quotient` is null, it receives the a.size - b.size + 1 coefficients of the quotient. The
/// transform must serve for a.size or for 2 b.size.
void divide_by_transform(PaddedPolynomial& a, const PaddedPolynomial& b,
                         const PolynomialTransform& transform, std::uint64_t* quotient = nullptr);

}  // namespace residua::detail
