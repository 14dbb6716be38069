#pragma once

#include <cstddef>
#include <initializer_list>
#include <limits>
#include <string>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/detail/copy.hpp"
#include "residua/core/error.hpp"
#include "residua/core/view.hpp"

namespace residua {

/// A dense matrix that owns its entries and stores them row by row, without gaps. One that was
/// moved from may only be assigned to or destroyed.
template <class T>
class Matrix {
 public:
  /// The matrix of 0 rows and 0 columns.
  Matrix() = default;

  /// A matrix of zeros. Throws InvalidInput if the number of entries overflows.
  Matrix(std::size_t rows, std::size_t cols)
      : rows_(rows), cols_(cols), entries_(entry_count(rows, cols)) {}

  /// A matrix from its rows. Throws InvalidInput if their lengths differ.
  Matrix(std::initializer_list<std::initializer_list<T>> rows)
      : rows_(rows.size()), cols_(rows.size() == 0 ? 0 : rows.begin()->size()) {
    for (const auto& values : rows) {
      if (values.size() != cols_) {
        throw InvalidInput("the rows of a matrix must have one length");
      }
      entries_.insert(entries_.end(), values);
    }
  }

  /// A copy of what `source` shows.
  explicit Matrix(MatrixView<const T> source) : Matrix(source.rows(), source.cols()) {
    detail::copy_entries<T>(source, view());
  }

  /// Throws as the constructor of zeros does.
  static Matrix identity(std::size_t size) {
    Matrix result(size, size);
    for (std::size_t i = 0; i < size; ++i) {
      result(i, i) = 1;
    }
    return result;
  }

  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }

  /// Row i and column j, counted from 0. They must exist; that is not checked.
  T& operator()(std::size_t i, std::size_t j) { return entries_[i * cols_ + j]; }
  const T& operator()(std::size_t i, std::size_t j) const { return entries_[i * cols_ + j]; }

  /// All entries, row by row.
  T* data() { return entries_.data(); }
  const T* data() const { return entries_.data(); }
  std::size_t size() const { return entries_.size(); }
  auto begin() { return entries_.begin(); }
  auto begin() const { return entries_.begin(); }
  auto end() { return entries_.end(); }
  auto end() const { return entries_.end(); }

  /// A view is valid until the matrix is assigned to, moved from or destroyed.
  MatrixView<T> view() { return {data(), rows_, cols_, cols_}; }
  MatrixView<const T> view() const { return {data(), rows_, cols_, cols_}; }
  operator MatrixView<T>() { return view(); }
  operator MatrixView<const T>() const { return view(); }

  bool operator==(const Matrix&) const = default;

 private:
  static std::size_t entry_count(std::size_t rows, std::size_t cols) {
    if (cols != 0 && rows > std::numeric_limits<std::ptrdiff_t>::max() / sizeof(T) / cols) {
      throw InvalidInput("a matrix of " + std::to_string(rows) + " by " + std::to_string(cols) +
                         " entries cannot be held in memory");
    }
    return rows * cols;
  }

  std::size_t rows_ = 0;
  std::size_t cols_ = 0;
  detail::Storage<T> entries_;
};

}  // namespace residua
