#pragma once

#include <cstddef>
#include <cstdint>

namespace residua::simd {

/// The largest radix of lifting. Its digits are balanced: at most half of it in magnitude.
inline constexpr std::int32_t max_lifting_prime = 16381;

/// The columns of a panel of doubles, which is stored row by row.
inline constexpr std::size_t gram_panel_cols = 8;

/// A matrix of digits times a few vectors of digits, each added to a vector of sums.
struct DigitProduct {
  /// For each panel of rows, each pair of columns and each row of the panel, two digits.
  const std::int16_t* matrix;
  std::size_t panels;
  /// Fewer than 2^20.
  std::size_t column_pairs;
  const std::int16_t* vectors;
  std::size_t vector_stride;
  std::size_t vector_count;
  double* sums;
  std::size_t sum_stride;
};

/// Micro-kernels for Dixon's lifting and the determinant. Sums are integers below 2^51 in
/// magnitude, which the caller ensures. Results are valid in any rounding mode.
struct LiftingKernels {
  std::size_t panel_rows;

  void (*multiply_add)(const DigitProduct& product);

  /// Writes the balanced remainders of the sums modulo an odd prime.
  void (*remainders)(const double* sums, std::size_t count, std::int32_t prime,
                     std::int16_t* digits);
  /// Does the same, and adds the quotients to `carries`.
  void (*carry)(const double* sums, std::size_t count, std::int32_t prime, std::int16_t* digits,
                double* carries);

  /// Writes the square block (the transpose of left) right, for two panels of `rows` rows.
  void (*gram_block)(const double* left, const double* right, std::size_t rows, double* block);

  static LiftingKernels portable();
  static LiftingKernels avx2();
  static LiftingKernels avx512();
};

}  // namespace residua::simd
