#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/eigen/detail/short_matrix.hpp"

namespace residua::detail {

/// How many balanced digits of `bits` bits are enough for this value.
std::size_t digit_count(const mpz_class& value, int bits);

/// Writes `count` balanced digits of `value`, which must be enough, `stride` elements apart.
void write_digits(const mpz_class& value, int bits, std::size_t count, std::int16_t* out,
                  std::size_t stride);

/// A matrix of short integers, cut into planes of balanced digits and packed for
/// simd::HornerKernels. The digits are as wide as 32-bit sums allow.
class DigitMatrix {
 public:
  /// Nothing if the entries have more than `max_planes` digits, or the rows are too long. Requires
  /// at least one row.
  static std::optional<DigitMatrix> pack(const IntegerMatrix& a, std::size_t max_planes,
                                         int threads);
  static std::optional<DigitMatrix> pack(MatrixView<const std::int64_t> a, std::size_t max_planes,
                                         int threads);

  /// Row i of `out` becomes this matrix times row i of x, whose entries must be digits. Requires
  /// one plane.
  void multiply_rows(const ShortMatrix& x, ShortMatrix& out, int threads) const;

  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }
  int bits() const { return bits_; }
  std::size_t planes() const { return planes_; }
  /// The largest sum of a row's absolute values.
  double row_sum() const { return row_sum_; }
  std::size_t column_pairs() const { return (cols_ + 1) / 2; }
  std::size_t panels() const;

  /// One panel of the product with a vector's panels, at `length` digit positions.
  void multiply(std::size_t panel, const std::int16_t* const* vector, std::size_t length,
                std::int32_t* sums) const;

 private:
  DigitMatrix(std::size_t rows, std::size_t cols, int bits, std::size_t planes, double row_sum);

  template <class Entry>
  static std::optional<DigitMatrix> pack(MatrixView<const Entry> a, const mpz_class& largest,
                                         const mpz_class& row_sum, std::size_t max_planes,
                                         int threads);

  std::size_t plane_size() const;

  std::size_t rows_;
  std::size_t cols_;
  int bits_;
  std::size_t planes_;
  double row_sum_;
  AlignedVector<std::int16_t> digits_;
};

}  // namespace residua::detail
