#include "residua/linalg/detail/submatrix.hpp"

#include <algorithm>
#include <numeric>

#include "residua/core/detail/copy.hpp"

namespace residua::detail {

Indices first_indices(std::size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

Indices other_indices(const Indices& rising, std::size_t count) {
  Indices others = first_indices(count);
  std::erase_if(others, [&](std::size_t index) {
    return std::binary_search(rising.begin(), rising.end(), index);
  });
  return others;
}

IntegerMatrix submatrix(MatrixView<const mpz_class> a, std::span<const std::size_t> rows,
                        std::span<const std::size_t> cols) {
  IntegerMatrix result(rows.size(), cols.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < cols.size(); ++j) {
      // Assigning 0 would allocate.
      if (const mpz_class& entry = a(rows[i], cols[j]); sgn(entry) != 0) {
        result(i, j) = entry;
      }
    }
  }
  return result;
}

IntegerMatrix place_rows(IntegerMatrix a, std::span<const std::size_t> places, std::size_t rows) {
  IntegerMatrix result(rows, a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      result(places[i], j).swap(a(i, j));
    }
  }
  return result;
}

IntegerMatrix side_by_side(const IntegerMatrix& left, const IntegerMatrix& right) {
  IntegerMatrix result(left.rows(), left.cols() + right.cols());
  copy_entries<mpz_class>(left, result.view().block(0, 0, left.rows(), left.cols()));
  copy_entries<mpz_class>(right, result.view().block(0, left.cols(), left.rows(), right.cols()));
  return result;
}

IntegerMatrix transposed(IntegerMatrix a) {
  IntegerMatrix result(a.cols(), a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      result(j, i).swap(a(i, j));
    }
  }
  return result;
}

}  // namespace residua::detail
