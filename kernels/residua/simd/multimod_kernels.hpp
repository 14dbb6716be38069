#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd {

/// Long integers are cut into digits as long as the primes.
inline constexpr int digit_bits = tuned_prime_bits;
inline constexpr std::uint64_t digit_mask = (std::uint64_t{1} << digit_bits) - 1;

/// These kernels need primes that fall short of 2^digit_bits by less than this.
inline constexpr std::uint64_t max_prime_shortfall = std::uint64_t{1} << 32;

/// The greatest width of any level.
inline constexpr std::size_t max_lanes = 8;

/// The most primes of a CrtBasis: sums of that many products do not overflow.
inline constexpr std::size_t max_crt_primes = 1024;

/// The most integers that MultimodKernels::combine recovers in a call.
inline constexpr std::size_t max_crt_values = 32;

/// The most rows of a matrix that MultimodKernels::invert_negated takes.
inline constexpr std::size_t max_small_inverse = 12;

/// A matrix whose entry (i, j) is the `width` words, a residue for each prime, that begin at
/// data[i * row_stride + j * col_stride].
template <class Word>
struct LaneOperand {
  Word* data;
  std::size_t row_stride;
  std::size_t col_stride;
};

/// The product of `a`, of `rows` by `depth` entries, and `b`, of `depth` by `cols`. None of the
/// three is 0, and `out` overlaps neither factor.
struct LaneProduct {
  LaneOperand<const std::uint64_t> a;
  LaneOperand<const std::uint64_t> b;
  LaneOperand<std::uint64_t> out;
  std::size_t rows;
  std::size_t depth;
  std::size_t cols;
  bool accumulate;
};

/// What Chinese remaindering needs to know of `count` primes with the product M.
struct CrtBasis {
  const Modulus* primes;
  std::size_t count;
  /// Row d has digit d of each M / p, then that of -M in two's complement, then at most one 0.
  /// Each also has the bits of MultimodKernels::digit_tag set.
  const std::uint64_t* digits;
  /// The length of a row, which is even.
  std::size_t terms;
  /// The number of rows, a multiple of MultimodKernels::crt_digit_step.
  std::size_t digit_count;
  /// For each row, the sum of the products of its terms 2i and 2i + 1: the low digit, then the
  /// rest.
  const std::uint64_t* pair_sums;
};

/// From 1 to max_crt_values integers. The weight of M / p(i) in integer j is
/// rows[i][(first + j) * stride] times multipliers[i], modulo p(i).
struct CrtInput {
  const std::uint64_t* const* rows;
  std::size_t stride;
  std::size_t first;
  std::size_t count;
  const std::uint64_t* multipliers;
};

/// Hensel's division of one integer by each of `count` primes, from the lowest digit up. After n
/// steps, quotient * p = dividend + borrow * radix^n, and borrow < p. Each array has room for
/// `count` rounded up to a multiple of max_lanes, and holds only digits.
struct LaneDivision {
  std::size_t count;
  const std::uint64_t* primes;
  /// 1 / p modulo the radix.
  const std::uint64_t* inverses;
  std::uint64_t* borrows;
};

struct BundleKernels;

/// Micro-kernels that work modulo `width` primes at once, or on several long integers at once.
struct MultimodKernels {
  std::size_t width;

  /// Writes `width` residues for each of `count` integers. Their digits follow each other, the
  /// lowest first. A length is at least 1 in magnitude, and has the sign of its integer.
  void (*reduce)(const Modulus* primes, const std::uint64_t* digits, const std::int64_t* lengths,
                 std::size_t count, std::uint64_t* residues);

  /// out = a b, or out += a b.
  void (*multiply)(const Modulus* primes, const LaneProduct& product);

  /// Replaces a square matrix by minus its inverse, and multiplies `determinant` by its own. Does
  /// not pivot: where a leading minor is 0, the determinant becomes 0 and the matrix is garbage.
  void (*invert_negated)(const Modulus* primes, LaneOperand<std::uint64_t> a, std::size_t size,
                         std::uint64_t* determinant);

  /// One step: takes the dividend's next digit, and writes those of the quotients.
  void (*divide_digits)(const LaneDivision& division, std::uint64_t digit, std::uint64_t* digits);

  std::size_t crt_digit_step;
  std::uint64_t digit_tag;

  /// For each integer, finds the weighted sum of the M / p, reduced to below 0.51 M in magnitude.
  /// Limb l of the magnitude of integer j goes to limbs[(j / width * digit_count + l) * width +
  /// j % width], for l up to digit_count * digit_bits / 64, and signs[j] is nonzero if it is
  /// negative. With the count rounded up to a multiple of 2 * max_lanes, `panel` needs room for
  /// basis.terms words for each integer, `limbs` for basis.digit_count, and `signs` for one.
  void (*combine)(const CrtBasis& basis, const CrtInput& input, std::uint64_t* panel,
                  std::uint64_t* limbs, std::uint64_t* signs);

  /// Null at a level where short primes do not pay.
  const BundleKernels* bundles = nullptr;

  static MultimodKernels portable();
  static MultimodKernels avx2();
  static MultimodKernels avx512();
};

}  // namespace residua::simd
