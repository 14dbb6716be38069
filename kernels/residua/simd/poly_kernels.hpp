#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd {

/// Two polynomials from the constant term up, whose leading residues are not 0.
template <class Word>
struct RemainderPair {
  Word* a;
  std::size_t a_size;
  Word* b;
  std::size_t b_size;
};

/// The greatest prime below 2^16 / 6, for residues in 16-bit lanes that are not fully reduced.
inline constexpr std::uint32_t short_prime = 10909;

/// Micro-kernels for polynomials, modulo a prime between 2^49 and 2^50 if they take one.
///
/// They have no code for edges. They may round a size up to a multiple of `block` and read down to
/// index -block, so callers surround coefficients with that many zeros.
struct PolyKernels {
  static constexpr std::size_t block = 32;

  /// Up to this difference of degrees, `euclid_steps` is faster than a long division.
  static constexpr std::size_t max_gap = 6;

  /// Replaces a and b by b and a multiple of a mod b, for as long as b has at least `least_size`
  /// terms and a has at most max_gap more. Requires least_size >= 1.
  void (*euclid_steps)(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                       const Modulus& prime);

  /// The same modulo short_prime, until b is a constant or zero. Words may be anything below
  /// 6 short_prime, before and after. It takes any gap, and so requires more zeros below either
  /// polynomial than the longer one has terms.
  void (*short_euclid)(RemainderPair<std::uint16_t>& pair);

  /// sums[i] -= the sum of a[j] b[i - j], for i < a_size + b_size - 1, in floating point and in any
  /// order. Only `b` needs the zeros, and `sums` the room.
  void (*subtract_rounded_product)(double* sums, const double* a, std::size_t a_size,
                                   const double* b, std::size_t b_size);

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
