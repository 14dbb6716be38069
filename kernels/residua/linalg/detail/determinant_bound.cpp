#include "residua/linalg/detail/determinant_bound.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <functional>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/dixon/shares.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/lifting_kernels.hpp"

// Let G be the Gram matrix of the rows, and R Cholesky's factor of G + s diag(G), in floating point
// with a unit u = 2^-52, which covers every rounding mode. Then R^T R = G + s diag(G) + E. Cutting
// the entries to doubles, summing G and factoring it leave |E_ij| < 3 (n + 8) u sqrt(G_ii G_jj)
// (Higham, "Accuracy and Stability of Numerical Algorithms", sections 3.1 and 10.1). With
// s = 4 n (n + 8) u, the difference R^T R - G is thus positive semidefinite, and det G <= det(R)^2.
namespace residua::detail {
namespace {

constexpr std::size_t gram_cols = simd::gram_panel_cols;
using GramBlock = std::array<double, gram_cols * gram_cols>;

/// Writes the row over 2^shift, which leaves entries below 2^63, and returns the shift. What is cut
/// off is less than 2^-62 times the largest entry.
std::size_t write_leading_bits(std::span<const mpz_class> row, VectorView<double> out) {
  const std::size_t shift = std::max<std::size_t>(multimod::max_bits(row), 63) - 63;
  for (std::size_t j = 0; j < row.size(); ++j) {
    const mpz_srcptr entry = row[j].get_mpz_t();
    const mp_limb_t leading =
        shift == 0 ? mpz_getlimbn(entry, 0) : multimod::bits_from(row[j], shift);
    out[j] =
        std::copysign(static_cast<double>(static_cast<std::int64_t>(leading)), entry->_mp_size);
  }
  return shift;
}

/// Cholesky's factorisation by blocks. Both matrices have a row for each panel.
class GramFactor {
 public:
  GramFactor(const Matrix<double>& vectors, std::size_t size)
      : vectors_(vectors),
        size_(size),
        factor_(vectors.rows(), vectors.rows() * gram_cols * gram_cols) {}

  /// The binary logarithm of the determinant of R, or NaN if a pivot is negative.
  double determinant_bits(int threads) {
    double bits = 0;
    for (std::size_t row = 0; row < factor_.rows(); ++row) {
      bits += factor_diagonal_block(row);
      parallel_for(threads, factor_.rows() - row - 1,
                   [&](std::size_t k) { solve_block(row, row + 1 + k); });
    }
    return bits;
  }

 private:
  double* block(std::size_t row, std::size_t col) {
    return &factor_(col, row * gram_cols * gram_cols);
  }

  /// The block of the shifted G, less the share of the rows of R above it.
  GramBlock remaining_block(std::size_t row, std::size_t col) const {
    const auto& kernels = simd::kernels<simd::LiftingKernels>();
    GramBlock gram;
    GramBlock above;
    kernels.gram_block(&vectors_(row, 0), &vectors_(col, 0), size_, gram.data());
    kernels.gram_block(&factor_(row, 0), &factor_(col, 0), row * gram_cols, above.data());
    const double shift = static_cast<double>(4 * size_ * (size_ + 8)) * 0x1p-52;
    for (std::size_t i = 0; row == col && i < gram_cols; ++i) {
      // A row of zeros, such as the padding, counts as a unit vector.
      double& square = gram[i * gram_cols + i];
      square = std::max(square + square * shift, 1.0);
    }
    std::transform(gram.begin(), gram.end(), above.begin(), gram.begin(), std::minus{});
    return gram;
  }

  /// Subtracts from row i of `work` its share of the rows before it.
  static void clear_row(const double* diagonal, std::size_t i, GramBlock& work) {
    for (std::size_t k = 0; k < i; ++k) {
      const double factor = diagonal[k * gram_cols + i];
      for (std::size_t j = 0; j < gram_cols; ++j) {
        work[i * gram_cols + j] -= factor * work[k * gram_cols + j];
      }
    }
  }

  static void divide_row(double pivot, std::size_t i, GramBlock& work) {
    for (std::size_t j = 0; j < gram_cols; ++j) {
      work[i * gram_cols + j] /= pivot;
    }
  }

  double factor_diagonal_block(std::size_t row) {
    GramBlock work = remaining_block(row, row);
    double product = 1;
    for (std::size_t i = 0; i < gram_cols; ++i) {
      clear_row(work.data(), i, work);
      const double pivot = std::sqrt(work[i * gram_cols + i]);
      divide_row(pivot, i, work);
      std::fill_n(&work[i * gram_cols], i, 0.0);
      work[i * gram_cols + i] = pivot;
      product *= pivot;
    }
    std::ranges::copy(work, block(row, row));
    return std::log2(product);
  }

  void solve_block(std::size_t row, std::size_t col) {
    GramBlock work = remaining_block(row, col);
    const double* const diagonal = block(row, row);
    for (std::size_t i = 0; i < gram_cols; ++i) {
      clear_row(diagonal, i, work);
      divide_row(diagonal[i * gram_cols + i], i, work);
    }
    std::ranges::copy(work, block(row, col));
  }

  const Matrix<double>& vectors_;
  std::size_t size_;
  Matrix<double> factor_;
};

}  // namespace

double determinant_bits(const IntegerMatrix& a, int threads) {
  // Far more than the logarithms and their sum can lose.
  constexpr double rounding_bits = 0.1;
  const std::size_t n = a.rows();
  Matrix<double> vectors((n + gram_cols - 1) / gram_cols, n * gram_cols);
  const int team = dixon::threads_for(a.size(), threads);
  std::atomic<std::size_t> shifts = 0;
  dixon::for_each_share(team, n, [&](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) {
      const VectorView<double> vector(&vectors(i / gram_cols, i % gram_cols), n, gram_cols);
      shifts += write_leading_bits(row_of(a, i), vector);
    }
  });
  const double bits = GramFactor(vectors, n).determinant_bits(team);
  return std::isfinite(bits) ? bits + static_cast<double>(shifts) + rounding_bits
                             : multimod::minor_bits(a, n);
}

}  // namespace residua::detail
