#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "residua/eigen/finite/algebra.hpp"

namespace residua::detail::finite {

/// A basis that grows by the independent rows of one batch after another. It takes size^3 / 3
/// products in all, nearly all of them in matrix products.
///
/// Let E be the reduced echelon form of the vectors so far, with the pivot columns moved to the
/// front. The new vectors are L E + S U, where U is in reduced echelon form and 0 on the old pivot
/// columns. The next E is E - G U over U, where G is E on the new pivot columns. One square matrix
/// holds all of this: 1/S on its diagonal, L to the left of it, G above it, and E on the columns
/// that have no pivot yet.
template <class T>
class GrowingBasis {
 public:
  /// Rows that were reduced by the basis and among themselves.
  struct Batch {
    /// Whether a row is independent of the basis and of the rows before it.
    std::vector<bool> is_new;
    /// Begins with the rows' entries in the old pivot columns.
    Matrix<T> rows;
    /// U over zeros, and beside it the row operations that led there, with their columns reversed.
    Matrix<T> echelon;
    std::vector<std::size_t> pivots;
  };

  GrowingBasis(const Algebra<T>& algebra, std::size_t size)
      : algebra_(algebra), size_(size), factors_(size, size), columns_(size), sample_(algebra) {
    std::iota(columns_.begin(), columns_.end(), 0);
  }

  std::size_t rank() const { return ranks_.back(); }
  std::size_t missing() const { return size_ - rank(); }

  /// Writes a random vector outside the span. Requires that vectors are missing.
  void draw(T* vector) {
    std::fill_n(vector, size_, 0);
    vector[columns_[rank()]] = 1;
    for (std::size_t j = rank() + 1; j < size_; ++j) {
      vector[columns_[j]] = sample_();
    }
  }

  Batch reduce(MatrixIn<T> vectors) const {
    const std::size_t count = vectors.rows();
    Batch batch = {std::vector<bool>(count, true), Matrix<T>(count, size_ + count), {}, {}};
    // With the identity reversed, the pivot of a relation among the rows marks the last one in it.
    for (std::size_t i = 0; i < count; ++i) {
      reorder(&vectors(i, 0), &batch.rows(i, 0));
      batch.rows(i, size_ + count - 1 - i) = 1;
    }
    const MatrixView<T> rows = batch.rows;
    algebra_.multiply_subtract(rows.block(0, 0, count, rank()),
                               factors_.view().block(0, rank(), rank(), missing()),
                               rows.block(0, rank(), count, missing()));
    batch.echelon = algebra_.echelon_form(rows.block(0, rank(), count, missing() + count));
    for (std::size_t i = 0, col = 0; i < count; ++i, ++col) {
      while (batch.echelon(i, col) == 0) {
        ++col;
      }
      if (col < missing()) {
        batch.pivots.push_back(col);
      } else {
        batch.is_new[missing() + count - 1 - col] = false;
      }
    }
    return batch;
  }

  /// Adds the new rows of a batch, in order. Requires that it was reduced by the present basis.
  void append(const Batch& batch) {
    const std::size_t old = rank();
    const std::size_t added = batch.pivots.size();
    if (added == 0) {
      return;
    }
    for (std::size_t i = 0; i < added; ++i) {
      std::copy_n(&batch.echelon(i, 0), missing(), &factors_(old + i, old));
    }
    for (std::size_t i = 0; i < added; ++i) {
      swap_columns(old + i, old + batch.pivots[i], old + added);
    }
    for (std::size_t row = 0, k = old; row < batch.is_new.size(); ++row) {
      if (batch.is_new[row]) {
        std::copy_n(&batch.rows(row, 0), old, &factors_(k, 0));
        for (std::size_t i = 0; i < added; ++i) {
          factors_(old + i, k) = batch.echelon(i, batch.echelon.cols() - 1 - row);
        }
        ++k;
      }
    }
    ranks_.push_back(old + added);
    const MatrixView<T> all = factors_;
    algebra_.multiply_subtract(all.block(0, old, old, added),
                               all.block(old, rank(), added, missing()),
                               all.block(0, rank(), old, missing()));
  }

  /// Replaces each row by its coordinates in the basis. Requires that no vector is missing.
  void to_coordinates(MatrixOut<T> vectors) const {
    const std::size_t count = vectors.rows();
    std::vector<T> copy(size_);
    for (std::size_t i = 0; i < count; ++i) {
      std::copy_n(&vectors(i, 0), size_, copy.data());
      reorder(copy.data(), &vectors(i, 0));
    }
    const MatrixView<const T> all = factors_;
    for (std::size_t batch = ranks_.size() - 1; batch > 0; --batch) {
      const std::size_t old = ranks_[batch - 1];
      const std::size_t added = ranks_[batch] - old;
      const MatrixView<T> on_old = vectors.block(0, 0, count, old);
      const MatrixView<T> on_added = vectors.block(0, old, count, added);
      Matrix<T> found(count, added);
      algebra_.multiply_subtract(on_old, all.block(0, old, old, added), on_added);
      algebra_.multiply_add(on_added, all.block(old, old, added, added), found);
      algebra_.multiply_subtract(found, all.block(old, 0, added, old), on_old);
      copy_entries<T>(found, on_added);
    }
  }

 private:
  void reorder(const T* from, T* to) const {
    std::transform(columns_.begin(), columns_.end(), to, [from](std::size_t j) { return from[j]; });
  }

  void swap_columns(std::size_t left, std::size_t right, std::size_t rows) {
    std::swap(columns_[left], columns_[right]);
    for (std::size_t i = 0; left != right && i < rows; ++i) {
      std::swap(factors_(i, left), factors_(i, right));
    }
  }

  const Algebra<T>& algebra_;
  std::size_t size_;
  Matrix<T> factors_;
  /// The original place of each column.
  std::vector<std::size_t> columns_;
  /// The rank at the start, and after each batch.
  std::vector<std::size_t> ranks_ = {0};
  Sampler<T> sample_;
};

}  // namespace residua::detail::finite
