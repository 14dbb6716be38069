#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"

/// Quadratic algorithms modulo a prime between 2^49 and 2^50. Nothing here allocates memory.
namespace residua::detail {

/// Replaces a by its remainder on division by b, which must not be zero. Unless `quotient` is null,
/// it receives the a.size - b.size + 1 coefficients of the quotient.
void divide(PaddedPolynomial& a, const PaddedPolynomial& b, const multimod::Field& field,
            std::uint64_t* quotient = nullptr);

/// Up to this difference of degrees, short steps are faster than a long division.
inline constexpr std::size_t max_short_gap = 6;

/// PolyKernels::combine with these factors, of a dividend and x^shift times a divisor.
struct ShortStep {
  simd::EuclidFactors factors;
  std::size_t shift;
};

/// Cancels the leading term of a, and the next one too if a is longer than b. It scales a, which
/// costs less than an inverse. Requires 0 < b.size <= a.size <= b.size + max_short_gap.
ShortStep short_step(PaddedPolynomial& a, const PaddedPolynomial& b, const simd::Modulus& prime);

/// The GCD that has the leading coefficient `leading`, in the memory of a or b. Destroys both.
/// Requires that they are not both zero, and that `leading` is not.
PaddedPolynomial euclid(PaddedPolynomial a, PaddedPolynomial b, std::uint64_t leading,
                        const multimod::Field& field);

}  // namespace residua::detail
