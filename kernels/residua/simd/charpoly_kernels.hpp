#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd {

/// The first `length` terms of `count` sequences w b^k v, one sequence after the other, for one
/// matrix b of size `order` and one vector v. Requires length >= order.
struct KrylovTerms {
  std::uint64_t* words;
  std::size_t count;
  std::size_t length;
  std::size_t order;
  /// Whether one more sequence follows, for the w with which b + v w is the matrix of interest.
  bool has_feedback;
};

/// The terms high x + low of a negated quotient, modulo a prime p with 2 p^2 < 2^16.
struct DivisionStep {
  std::uint16_t p;
  std::uint16_t reciprocal;  ///< floor(2^16 / p)
  std::uint16_t low;
  std::uint16_t high;
};

/// A step of division works on a multiple of this many terms.
inline constexpr std::size_t division_block = 32;

/// Characteristic polynomials modulo `width` primes just below 2^50 at once. Every element of an
/// array is `width` words, one for each prime. Arrays start on a cache line.
///
/// Both of these kernels destroy their input, and write the coefficients below the leading 1, from
/// the constant term up.
struct CharpolyKernels {
  std::size_t width;

  /// Works for every matrix. Needs 3 * size elements of scratch.
  void (*from_matrix)(const Modulus* primes, std::uint64_t* matrix, std::size_t size,
                      std::uint64_t* scratch, std::uint64_t* coefficients);

  /// Returns whether the terms determine the polynomial modulo each prime. Needs
  /// (count + 2) * (2 * order + 1) elements of scratch.
  bool (*from_sequences)(const Modulus* primes, const KrylovTerms& terms, std::uint64_t* scratch,
                         std::uint64_t* coefficients);
  static constexpr std::size_t max_sequences = 8;

  /// For the proof of irreducibility: rest += (high x + low) divisor, on `count` terms. The divisor
  /// has a 0 before it, and zeros after it up to the end of a block.
  void (*division_step)(const DivisionStep& step, const std::uint16_t* divisor, std::size_t count,
                        std::uint16_t* rest);

  static CharpolyKernels portable();
  static CharpolyKernels avx2();
  static CharpolyKernels avx512();
};

}  // namespace residua::simd
