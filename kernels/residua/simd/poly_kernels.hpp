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

/// A matrix of polynomials over GF(2), in which bit i is the coefficient of x^i.
struct BinaryStep {
  std::uint64_t upper[2];
  std::uint64_t lower[2];
};

/// Micro-kernels for polynomials. A Modulus is an odd prime.
///
/// They have no code for edges. They may round a size up to a multiple of `block` and read down to
/// index -block, so callers surround coefficients with that many zeros.
struct PolyKernels {
  static constexpr std::size_t block = 32;

  /// The transform ends at polynomials of this many terms.
  static constexpr std::size_t leaf = 8;

  /// Up to this difference of degrees, `euclid_steps` is faster than a long division.
  static constexpr std::size_t max_gap = 6;

  /// Replaces a and b by b and a multiple of a mod b, for as long as b has at least `least_size`
  /// terms and a has at most max_gap more. Requires least_size >= 1.
  void (*euclid_steps)(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                       const Modulus& prime);

  /// The same in 16-bit lanes, for p up to short_prime. Words may be anything below 6 p, before and
  /// after. It takes gaps up to `longest_gap`, and requires more zeros than that below a and b.
  void (*short_euclid)(RemainderPair<std::uint16_t>& pair, std::size_t least_size,
                       std::size_t longest_gap, std::uint64_t p);

  /// sums[i] -= the sum of a[j] b[i - j], for i < a_size + b_size - 1, in floating point and in any
  /// order. Only `b` needs the zeros, and `sums` the room.
  void (*subtract_rounded_product)(double* sums, const double* a, std::size_t a_size,
                                   const double* b, std::size_t b_size);

  /// sums[i] += the sum of factors[j] b[i - j] over j < terms, for i < count. Requires
  /// terms <= block.
  void (*convolve)(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
                   std::size_t terms, const std::uint64_t* b, const Modulus& prime);

  // The transform takes primes below 2^50, and sizes that are powers of two from `block` on. Its
  // leaves and roots are in a form of the level's own, in which a word of 0 stands for 0.

  /// Gives residues that form.
  void (*prepare_roots)(std::uint64_t* roots, std::size_t size, const Modulus& prime);

  /// Replaces a polynomial modulo x^size - 1, with coefficients below 2 p and 2^50, by its leaves:
  /// its remainders modulo x^leaf - r and x^leaf + r for each r of the first size / (2 leaf)
  /// `roots`. Those are roots of unity in bit-reversed order.
  void (*split)(std::uint64_t* a, std::size_t size, const std::uint64_t* roots,
                const Modulus& prime);

  /// sums += a b, leaf by leaf.
  void (*multiply_leaves)(std::uint64_t* sums, std::size_t size, const std::uint64_t* a,
                          const std::uint64_t* b, const std::uint64_t* roots, const Modulus& prime);

  /// Replaces such sums by the residues of their polynomial times scale size / leaf.
  void (*join)(std::uint64_t* sums, std::size_t size, const std::uint64_t* inverse_roots,
               std::uint64_t scale, const Modulus& prime);

  // Over GF(2) a word holds 64 coefficients. Sizes count words, and no zeros are needed around
  // them.

  /// sums += a b, for a_size + b_size words of sums. Requires positive sizes.
  void (*add_binary_product)(std::uint64_t* sums, const std::uint64_t* a, std::size_t a_size,
                             const std::uint64_t* b, std::size_t b_size);

  /// Replaces the column of a and b by its product with the matrix, modulo x^(64 size).
  void (*binary_step)(std::uint64_t* a, std::uint64_t* b, std::size_t size,
                      const BinaryStep& matrix);

  static PolyKernels portable();
  static PolyKernels avx2();
  static PolyKernels avx512();
};

}  // namespace residua::simd
