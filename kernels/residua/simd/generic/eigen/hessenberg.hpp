#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/eigen/lane_dots.hpp"

namespace residua::simd::generic {

/// CharpolyKernels::from_matrix. It solves A L = L H column by column, for a unit lower triangular
/// L and a Hessenberg matrix H, so that all the work is in dot products (Wilkinson, The Algebraic
/// Eigenvalue Problem, chapter 6). The polynomials of H's leading blocks then obey a recurrence.
///
/// H replaces A. The first column of L is a unit vector, and column k + 1 lies below column k of H.
template <class Sums>
class Hessenberg {
 public:
  static void characteristic_polynomial(const Modulus* primes, std::uint64_t* matrix,
                                        std::size_t size, std::uint64_t* scratch,
                                        std::uint64_t* coefficients) {
    Hessenberg form(primes, matrix, size, scratch);
    for (std::size_t col = 0; col < size; ++col) {
      form.multiply_by_column(col);
      form.substitute(col);
      form.find_pivots(col);
      form.finish_column(col);
    }
    form.expand(coefficients);
  }

 private:
  using Dots = LaneDots<Sums>;
  using Vector = typename Sums::Vector;
  static constexpr std::size_t width = Sums::width;

  Hessenberg(const Modulus* primes, std::uint64_t* matrix, std::size_t size, std::uint64_t* scratch)
      : dots_(primes),
        matrix_(dots_.to_operands(matrix, size * size)),
        size_(size),
        column_(reinterpret_cast<Vector*>(scratch)),
        factors_(column_ + size) {}

  Vector& at(std::size_t i, std::size_t j) const { return matrix_[i * size_ + j]; }

  /// column = A times that column of L, whose entries below the diagonal are in the factors.
  void multiply_by_column(std::size_t col) const {
    dots_.dots(
        size_, factors_ + col + 1, factor_count_, [&](std::size_t i) { return at(i, col); },
        [&](std::size_t i, std::size_t j) { return at(i, col + 1 + j); }, column_);
  }

  /// From `rows` entries of the column, subtracts what L's columns from + 1 to `to` contribute.
  void subtract(std::size_t first, std::size_t rows, std::size_t from, std::size_t to) const {
    dots_.dots(
        rows, factors_ + from, to - from, [&](std::size_t i) { return column_[first + i]; },
        [&](std::size_t i, std::size_t j) { return at(first + i, from + j); }, column_ + first);
  }

  /// Forward substitution, which leaves H's column down to the diagonal, and below that a multiple
  /// of L's next column.
  void substitute(std::size_t col) const {
    constexpr std::size_t block = 4;
    if (is_identity_) {
      return;
    }
    for (std::size_t first = 1; first <= col; first += block) {
      const std::size_t end = first + block <= col ? first + block : col + 1;
      subtract(first, end - first, 0, first - 1);
      for (std::size_t i = first; i < end; ++i) {
        subtract(i, 1, first - 1, i - 1);
        factors_[i - 1] = dots_.negate(column_[i]);
      }
    }
    subtract(col + 1, size_ - col - 1, 0, col);
  }

  static void exchange(Vector& a, Vector& b, std::size_t lane) {
    constexpr std::size_t bytes = sizeof(std::uint64_t);
    char* left = reinterpret_cast<char*>(&a) + lane * bytes;
    char* right = reinterpret_cast<char*>(&b) + lane * bytes;
    char kept[bytes];
    __builtin_memcpy(kept, left, bytes);
    __builtin_memcpy(left, right, bytes);
    __builtin_memcpy(right, kept, bytes);
  }

  /// Brings an entry that is not 0 to the subdiagonal, in each lane that has one below it.
  void find_pivots(std::size_t col) const {
    const std::size_t pivot = col + 1;
    for (std::size_t row = pivot + 1; row < size_ && Sums::zero_lanes(column_[pivot]) != 0; ++row) {
      const unsigned lanes = Sums::zero_lanes(column_[pivot]) & ~Sums::zero_lanes(column_[row]);
      for (std::size_t lane = 0; lanes >> lane != 0; ++lane) {
        if ((lanes >> lane & 1) == 0) {
          continue;
        }
        exchange(column_[row], column_[pivot], lane);
        for (std::size_t j = 0; j < size_; ++j) {
          exchange(at(row, j), at(pivot, j), lane);
        }
        for (std::size_t i = 0; i < size_; ++i) {
          exchange(at(i, row), at(i, pivot), lane);
        }
      }
    }
  }

  void finish_column(std::size_t col) {
    std::size_t end = size_;
    while (end > col + 2 && Dots::is_zero(column_[end - 1])) {
      --end;
    }
    factor_count_ = end > col + 2 ? end - col - 2 : 0;
    if (factor_count_ > 0) {
      is_identity_ = false;
      const Vector inverse = dots_.invert(column_[col + 1]);
      for (std::size_t i = col + 2; i < end; ++i) {
        column_[i] = dots_.multiply(column_[i], inverse);
        factors_[i] = column_[i];
      }
    }
    for (std::size_t i = 0; i < size_; ++i) {
      at(i, col) = column_[i];
    }
  }

  /// The polynomial p_(k+1) of the leading k + 1 rows is x p_k, less p_i times entry (i, k) times
  /// the subdiagonal entries of rows i + 1 to k, for each i <= k. Row k has room for p_k once its
  /// entries up to the diagonal are read, and those beyond become 0 as they are read.
  void expand(std::uint64_t* coefficients) const {
    constexpr std::size_t block = 8;
    Vector* chains = factors_ + size_;
    std::size_t first_linked = 0;
    for (std::size_t k = 0; k < size_; ++k) {
      chains[k] = dots_.negate(Dots::one());
      for (std::size_t i = 0; i <= k; ++i) {
        factors_[i] = i < first_linked ? Dots::zero() : dots_.multiply(at(i, k), chains[i]);
        at(i, k) = i == k ? Dots::one() : Dots::zero();
      }
      for (std::size_t j = 0; j <= k; j += block) {
        const std::size_t from = j > first_linked ? j : first_linked;
        dots_.dots(
            j + block <= k ? block : k + 1 - j, factors_ + from, k + 1 - from,
            [&](std::size_t power) { return j + power == 0 ? Dots::zero() : at(k, j + power - 1); },
            [&](std::size_t power, std::size_t i) { return at(from + i, j + power); }, column_ + j);
      }
      if (k + 1 < size_) {
        first_linked = Dots::is_zero(at(k + 1, k)) ? k + 1 : first_linked;
        for (std::size_t i = first_linked; i <= k; ++i) {
          chains[i] = dots_.multiply(chains[i], at(k + 1, k));
        }
        __builtin_memcpy(&at(k + 1, 0), column_, (k + 1) * sizeof(Vector));
      }
    }
    for (std::size_t j = 0; j < size_; ++j) {
      dots_.store(coefficients + j * width, column_[j]);
    }
  }

  Dots dots_;
  Vector* matrix_;
  std::size_t size_;
  Vector* column_;
  Vector* factors_;
  /// The latest column of L ends in zeros after this many entries below the diagonal.
  std::size_t factor_count_ = 0;
  /// Whether L is the identity so far, as it stays for a triangular matrix.
  bool is_identity_ = true;
};

}  // namespace residua::simd::generic
