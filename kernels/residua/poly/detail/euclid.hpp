#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"

/// Quadratic algorithms modulo an odd prime.
namespace residua::detail {

/// target -= a b. Requires a target that is as long as the product, and does not trim it.
void subtract_schoolbook_product(PaddedPolynomial target, std::span<const std::uint64_t> a,
                                 std::span<const std::uint64_t> b, const multimod::Field& field);

/// Replaces a by its remainder on division by b, which must not be zero. Unless `quotient` is null,
/// it receives the a.size - b.size + 1 coefficients of the quotient.
void divide(PaddedPolynomial& a, const PaddedPolynomial& b, const multimod::Field& field,
            std::uint64_t* quotient = nullptr);

/// Replaces a and b, in their memory, by multiples of later remainders of Euclid's algorithm, until
/// b has fewer than `least_size` terms. Requires least_size >= 1.
void shorten_by_euclid(PaddedPolynomial& a, PaddedPolynomial& b, std::size_t least_size,
                       const multimod::Field& field);

/// The GCD that has the leading coefficient `leading`, in the memory of a or b. Destroys both.
/// Requires that they are not both zero, and that `leading` is not.
PaddedPolynomial euclid(PaddedPolynomial a, PaddedPolynomial b, std::uint64_t leading,
                        const multimod::Field& field);

}  // namespace residua::detail
