#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/multimod/primes.hpp"
#include "residua/simd/poly_kernels.hpp"

/// Polynomials modulo the primes of multimod::prime. Nothing here allocates memory.
namespace residua::detail {

/// A view of `size` residues from the constant term up, with `padding` zeros on either side. The
/// last residue is not 0, once trim() has been called.
struct PaddedPolynomial {
  static constexpr std::size_t padding = simd::PolyKernels::block;

  std::uint64_t* data;
  std::size_t size;

  void trim() {
    while (size > 0 && data[size - 1] == 0) {
      --size;
    }
  }

  /// The coefficient `depth` places below the leading one. Requires depth < size + padding.
  std::uint64_t from_top(std::size_t depth) const { return *(data + size - 1 - depth); }
};

/// Replaces a by its remainder on division by b, which must not be zero. Unless `quotient` is null,
/// it receives the a.size - b.size + 1 coefficients of the quotient.
void divide(PaddedPolynomial& a, const PaddedPolynomial& b, const multimod::Field& field,
            std::uint64_t* quotient = nullptr);

/// The GCD that has the leading coefficient `leading`, in the memory of a or b. Destroys both.
/// Requires that they are not both zero, and that `leading` is not.
PaddedPolynomial euclid(PaddedPolynomial a, PaddedPolynomial b, std::uint64_t leading,
                        const multimod::Field& field);

}  // namespace residua::detail
