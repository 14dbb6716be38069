#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

#include "residua/core/view.hpp"

namespace residua::detail {

/// Requires views of one shape that share no element.
template <class T>
void copy_entries(MatrixIn<T> from, MatrixOut<T> to) {
  if (from.empty()) {
    return;
  }
  for (std::size_t i = 0; i < from.rows(); ++i) {
    if (from.col_stride() == 1 && to.col_stride() == 1) {
      std::copy_n(&from(i, 0), from.cols(), &to(i, 0));
      continue;
    }
    for (std::size_t j = 0; j < from.cols(); ++j) {
      to(i, j) = from(i, j);
    }
  }
}

/// Whether the stretches of memory from the views' first entries to their last ones meet.
template <class A, class B>
bool may_overlap(MatrixView<A> a, MatrixView<B> b) {
  if (a.empty() || b.empty()) {
    return false;
  }
  const std::less<const void*> before;
  return before(a.data(), &b(b.rows() - 1, b.cols() - 1) + 1) &&
         before(b.data(), &a(a.rows() - 1, a.cols() - 1) + 1);
}

/// A vector as a matrix of one row.
template <class T>
MatrixView<T> as_row(VectorView<T> x) {
  return {x.data(), 1, x.size(), 0, x.stride()};
}

template <class T>
MatrixView<T> as_column(VectorView<T> x) {
  return as_row(x).transposed();
}

}  // namespace residua::detail
