#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd {

/// The residues that one step of Euclid's algorithm multiplies by.
struct EuclidFactors {
  std::uint64_t scale;  ///< of the dividend
  std::uint64_t low;    ///< of the divisor
  std::uint64_t high;   ///< of x times the divisor
};

/// Micro-kernels for polynomials modulo a prime between 2^49 and 2^50.
///
/// They have no code for edges. The first two may round `count` up to a multiple of `block` and
/// read `b` down to index -block, so callers surround coefficients with that many zeros.
struct PolyKernels {
  static constexpr std::size_t block = 32;

  /// a[i] = c (scale a[i] + low b[i] + high b[i - 1]) for i < count, where c is not 0 and depends
  /// only on the level and the prime. Goes from the top down, which the next step needs first.
  void (*combine)(std::uint64_t* a, std::size_t count, const EuclidFactors& factors,
                  const std::uint64_t* b, const Modulus& prime);

  /// sums[i] += the sum of factors[j] b[i - j] over j < terms, for i < count. Requires
  /// terms <= block.
  void (*convolve)(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
                   std::size_t terms, const std::uint64_t* b, const Modulus& prime);

  /// Replaces a polynomial modulo x^size - 1 by its leaves: its remainders modulo x^block - r and
  /// x^block + r for each r of the first size / (2 block) `roots`. Those are roots of unity in
  /// bit-reversed order. Requires a power of two that is at least 2 block.
  void (*split)(std::uint64_t* a, std::size_t size, const std::uint64_t* roots,
                const Modulus& prime);

  /// Undoes `split`, given the inverses of the roots and of size / block.
  void (*join)(std::uint64_t* a, std::size_t size, const std::uint64_t* inverse_roots,
               std::uint64_t scale, const Modulus& prime);

  /// sums += a b, leaf by leaf.
  void (*multiply_leaves)(std::uint64_t* sums, std::size_t size, const std::uint64_t* a,
                          const std::uint64_t* b, const std::uint64_t* roots, const Modulus& prime);

  static PolyKernels portable();
  static PolyKernels avx2();
  static PolyKernels avx512();
};

}  // namespace residua::simd
