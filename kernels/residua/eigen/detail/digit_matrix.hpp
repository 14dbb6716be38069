#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// How many balanced digits of `bits` bits are enough for this value.
std::size_t digit_count(const mpz_class& value, int bits);

/// Writes `count` balanced digits of `value`, which must be enough, `stride` elements apart.
void write_digits(const mpz_class& value, int bits, std::size_t count, std::int16_t* out,
                  std::size_t stride);

/// The rows of a matrix, which need not lie side by side.
using Rows = std::vector<std::span<const mpz_class>>;

Rows rows_of(const IntegerMatrix& a);

/// A matrix of short integers, cut into planes of balanced digits and packed for
/// simd::HornerKernels. The digits are as wide as 32-bit sums allow.
class DigitMatrix {
 public:
  /// Nothing if the entries have more than `max_planes` digits, or the rows are too long. Requires
  /// at least one row.
  static std::optional<DigitMatrix> pack(const Rows& a, std::size_t max_planes, int threads);

  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }
  int bits() const { return bits_; }
  std::size_t planes() const { return planes_; }
  std::size_t column_pairs() const { return (cols_ + 1) / 2; }
  std::size_t panels() const;
  const std::int16_t* panel(std::size_t index) const;

 private:
  DigitMatrix(const Rows& a, int bits, std::size_t planes, int threads);

  std::size_t plane_size() const;

  std::size_t rows_;
  std::size_t cols_;
  int bits_;
  std::size_t planes_;
  AlignedVector<std::int16_t> digits_;
};

}  // namespace residua::detail
