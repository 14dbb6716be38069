#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "residua/core/view.hpp"
#include "residua/modp/field.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::modp::detail {

/// The rows of one tile of the product. Fewer rows than this gain nothing from a product.
inline constexpr std::size_t max_block_size = 6;

/// Gauss-Jordan elimination of a small block with one modular inverse in all, since that costs as
/// much as dozens of products. Rows are combined without division, so each is known only up to a
/// factor, which also absorbs the powers of 2 from Montgomery's reduction.
class BlockInverse {
 public:
  /// Requires an odd prime, and a square block of 1 to max_block_size rows.
  template <class Word>
  BlockInverse(const simd::Modulus& prime, MatrixView<const Word> block)
      : prime_(prime), size_(block.rows()) {
    for (std::size_t i = 0; i < size_; ++i) {
      for (std::size_t j = 0; j < size_; ++j) {
        rows_[i][j] = block(i, j);
      }
      factors_[i] = 1;
    }
    factors_[size_] = 1;
  }

  /// Returns false if a pivot on the diagonal is 0.
  bool eliminate() {
    for (std::size_t k = 0; k < size_; ++k) {
      const std::uint64_t pivot = rows_[k][k];
      if (pivot == 0) {
        return false;
      }
      numerator_ = times(numerator_, pivot);
      factors_[size_] = times(factors_[size_], factors_[k]);
      std::swap(rows_[k][k], factors_[k]);
      for (std::size_t i = 0; i < size_; ++i) {
        if (i != k) {
          clear(i, k, pivot);
        }
      }
    }
    return true;
  }

  /// Writes the inverse, and returns the determinant.
  template <class Word>
  Word finish(MatrixView<Word> inverse) {
    invert_factors();
    for (std::size_t i = 0; i < size_; ++i) {
      for (std::size_t j = 0; j < size_; ++j) {
        inverse(i, j) = static_cast<Word>(times(rows_[i][j], factors_[i]));
      }
    }
    return static_cast<Word>(times(numerator_, factors_[size_]));
  }

 private:
  /// a b / 2^64
  std::uint64_t times(std::uint64_t a, std::uint64_t b) const {
    return simd::portable::montgomery_reduce(prime_, simd::Uint128{a} * b);
  }

  /// Two products add up to less than 2^64 p, as the reduction requires.
  void clear(std::size_t i, std::size_t k, std::uint64_t pivot) {
    const std::uint64_t multiple = prime_.p - std::exchange(rows_[i][k], 0);
    for (std::size_t j = 0; j < size_; ++j) {
      rows_[i][j] = simd::portable::montgomery_reduce(
          prime_, simd::Uint128{pivot} * rows_[i][j] + simd::Uint128{multiple} * rows_[k][j]);
    }
    factors_[i] = times(factors_[i], pivot);
  }

  /// Replaces each factor by 2^64 over it, from the inverse of their product.
  void invert_factors() {
    std::uint64_t products[max_block_size + 1] = {factors_[0]};
    for (std::size_t i = 1; i <= size_; ++i) {
      products[i] = times(products[i - 1], factors_[i]);
    }
    std::uint64_t inverse = invert(prime_, times(products[size_], 1));
    for (std::size_t i = size_; i > 0; --i) {
      inverse = times(inverse, std::exchange(factors_[i], times(inverse, products[i - 1])));
    }
    factors_[0] = inverse;
  }

  simd::Modulus prime_;
  std::size_t size_;
  std::uint64_t rows_[max_block_size][max_block_size];
  /// Those of the rows, and then the denominator of the determinant.
  std::uint64_t factors_[max_block_size + 1];
  std::uint64_t numerator_ = 1;
};

/// Inverts a square block of 1 to max_block_size rows, and returns its determinant. Returns 0
/// instead if a leading minor is 0, or if p is 2.
template <class Word>
Word invert_block(const PrimeField<Word>& field, MatrixIn<Word> block, MatrixOut<Word> inverse) {
  BlockInverse elimination(field.constants(), block);
  return field.modulus() != 2 && elimination.eliminate() ? elimination.finish(inverse) : 0;
}

}  // namespace residua::modp::detail
