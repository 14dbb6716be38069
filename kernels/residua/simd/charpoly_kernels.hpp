#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd {

/// Characteristic polynomials modulo `width` primes below 2^50 at once. Every element of an array
/// is `width` words, one for each prime. Arrays start on a cache line.
///
/// Both kernels write the `size` coefficients below the leading 1, from the constant term up.
struct CharpolyKernels {
  std::size_t width;

  /// Works for every matrix, and destroys it. Needs 2 * size elements of scratch.
  void (*from_matrix)(const Modulus* primes, std::uint64_t* matrix, std::size_t size,
                      std::uint64_t* scratch, std::uint64_t* coefficients);

  /// Takes the first `length` terms of `count` sequences, one sequence after the other, all of
  /// which obey one recurrence of order `size`. Finds it if the terms determine it modulo each
  /// prime, and returns whether they do. Needs (count + 2) * (size + 1) elements of scratch.
  bool (*from_sequences)(const Modulus* primes, const std::uint64_t* terms, std::size_t count,
                         std::size_t length, std::size_t size, std::uint64_t* scratch,
                         std::uint64_t* coefficients);
  static constexpr std::size_t max_sequences = 8;

  static CharpolyKernels portable();
  static CharpolyKernels avx2();
  static CharpolyKernels avx512();
};

}  // namespace residua::simd
