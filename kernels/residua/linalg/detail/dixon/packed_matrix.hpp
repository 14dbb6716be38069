#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/core/matrix.hpp"

namespace residua::detail::dixon {

/// The least multiple of the micro-kernel's panel that has this many rows. It is even.
std::size_t padded_rows(std::size_t rows);

/// A matrix of balanced digits, laid out for simd::LiftingKernels::multiply_add.
class PackedMatrix {
 public:
  PackedMatrix() = default;

  /// A matrix of zeros, whose rows are padded.
  PackedMatrix(std::size_t rows, std::size_t cols);

  std::size_t size() const { return digits_.size(); }

  /// Sets entry (row, j) to digit(j) for each column j.
  template <class Digit>
  void set_row(std::size_t row, Digit digit) {
    const std::size_t step = 2 * panel_rows_;
    std::int16_t* out = digits_.data() + row / panel_rows_ * digits_.cols();
    const std::size_t lane = row % panel_rows_ * 2;
    for (std::size_t pair = 0; pair < cols_ / 2; ++pair) {
      out[pair * step + lane] = static_cast<std::int16_t>(digit(2 * pair));
      out[pair * step + lane + 1] = static_cast<std::int16_t>(digit(2 * pair + 1));
    }
    if (cols_ % 2 != 0) {
      out[cols_ / 2 * step + lane] = static_cast<std::int16_t>(digit(cols_ - 1));
    }
  }

  /// Adds this matrix times each row of `vectors` to that row of `sums`. Both must be padded.
  void multiply_add(MatrixView<const std::int16_t> vectors, MatrixView<double> sums,
                    int threads) const;

 private:
  std::size_t panel_rows_ = 0;
  std::size_t cols_ = 0;
  /// A row for each panel.
  Matrix<std::int16_t> digits_;
};

}  // namespace residua::detail::dixon
