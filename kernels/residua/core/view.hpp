#pragma once

#include <cstddef>
#include <ranges>
#include <type_traits>
#include <utility>

namespace residua {

/// `size` elements that lie `stride` elements apart. A view does not own its memory, and
/// does not check indices.
template <class T>
class VectorView {
 public:
  VectorView(T* data, std::size_t size, std::size_t stride = 1)
      : data_(data), size_(size), stride_(stride) {}

  /// Views a std::vector, std::array or std::span, but not a matrix.
  template <std::ranges::contiguous_range Range>
    requires std::is_convertible_v<decltype(std::declval<Range&>().data()), T*> &&
             (!requires(Range& matrix) { matrix.rows(); })
  VectorView(Range& range) : VectorView(range.data(), range.size()) {}

  operator VectorView<const T>() const { return {data_, size_, stride_}; }

  T* data() const { return data_; }
  std::size_t size() const { return size_; }
  std::size_t stride() const { return stride_; }
  T& operator[](std::size_t i) const { return data_[i * stride_]; }

  /// The `count` elements from `first` on, which must exist.
  VectorView slice(std::size_t first, std::size_t count) const {
    return {count == 0 ? data_ : data_ + first * stride_, count, stride_};
  }

 private:
  T* data_;
  std::size_t size_;
  std::size_t stride_;
};

/// A matrix whose entry (i, j) is `data[i * row_stride + j * col_stride]`. A view does not own
/// its memory, and does not check indices. A view that is written to must not hold an element
/// twice.
template <class T>
class MatrixView {
 public:
  MatrixView(T* data, std::size_t rows, std::size_t cols, std::size_t row_stride,
             std::size_t col_stride = 1)
      : data_(data), rows_(rows), cols_(cols), row_stride_(row_stride), col_stride_(col_stride) {}

  operator MatrixView<const T>() const { return {data_, rows_, cols_, row_stride_, col_stride_}; }

  T* data() const { return data_; }
  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }
  std::size_t row_stride() const { return row_stride_; }
  std::size_t col_stride() const { return col_stride_; }
  bool empty() const { return rows_ == 0 || cols_ == 0; }

  T& operator()(std::size_t i, std::size_t j) const {
    return data_[i * row_stride_ + j * col_stride_];
  }
  VectorView<T> row(std::size_t i) const { return {address(i, 0), cols_, col_stride_}; }
  VectorView<T> col(std::size_t j) const { return {address(0, j), rows_, row_stride_}; }

  /// The `rows` by `cols` block whose first entry is (i, j). It must lie within the matrix.
  MatrixView block(std::size_t i, std::size_t j, std::size_t rows, std::size_t cols) const {
    return {rows == 0 || cols == 0 ? data_ : address(i, j), rows, cols, row_stride_, col_stride_};
  }
  MatrixView transposed() const { return {data_, cols_, rows_, col_stride_, row_stride_}; }

 private:
  T* address(std::size_t i, std::size_t j) const { return empty() ? data_ : &(*this)(i, j); }

  T* data_;
  std::size_t rows_;
  std::size_t cols_;
  std::size_t row_stride_;
  std::size_t col_stride_;
};

/// Parameter types for function templates. They take no part in deduction, so that containers
/// and writable views convert to them.
template <class T>
using VectorIn = std::type_identity_t<VectorView<const T>>;
template <class T>
using VectorOut = std::type_identity_t<VectorView<T>>;
template <class T>
using MatrixIn = std::type_identity_t<MatrixView<const T>>;
template <class T>
using MatrixOut = std::type_identity_t<MatrixView<T>>;

}  // namespace residua
