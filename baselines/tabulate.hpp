#pragma once

#include <cstddef>

#include "residua/core/matrix.hpp"

namespace residua::bench {

/// The matrix with `entry(i, j)` in row i and column j. For copying an answer out of a library.
template <class T, class Entry>
Matrix<T> tabulate(std::size_t rows, std::size_t cols, const Entry& entry) {
  Matrix<T> result(rows, cols);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < cols; ++j) {
      result(i, j) = entry(i, j);
    }
  }
  return result;
}

}  // namespace residua::bench
