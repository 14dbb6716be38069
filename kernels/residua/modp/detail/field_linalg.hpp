#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/detail/copy.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/core/error.hpp"
#include "residua/core/matrix.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"

/// Rank, determinant, solve and inverse over a field of machine words. See gauss_jordan.hpp for
/// `Rows`, and modp/elimination.hpp for what the functions return and throw.
namespace residua::detail {

template <class Rows, class Element = typename Rows::Element>
std::size_t field_rank(const Rows& arithmetic, MatrixIn<Element> a) {
  Matrix<Element> work(a);
  return gauss_jordan(arithmetic, work.view(), a.cols(), PivotColumns::unspecified).rank;
}

template <class Rows, class Element = typename Rows::Element>
Element field_determinant(const Rows& arithmetic, MatrixIn<Element> a) {
  require_square(shape(a), "the determinant");
  Matrix<Element> work(a);
  const auto pivots = gauss_jordan(arithmetic, work.view(), a.cols(), PivotColumns::unspecified);
  return pivots.rank == a.rows() ? pivots.determinant : 0;
}

template <class Rows, class Element = typename Rows::Element>
Matrix<Element> field_solve(const Rows& arithmetic, MatrixIn<Element> a, MatrixIn<Element> b) {
  require_system(shape(a), shape(b));
  Matrix<Element> work(a.rows(), a.cols() + b.cols());
  const MatrixView<Element> right = work.view().block(0, a.cols(), b.rows(), b.cols());
  copy_entries<Element>(a, work.view().block(0, 0, a.rows(), a.cols()));
  copy_entries<Element>(b, right);
  const auto pivots = gauss_jordan(arithmetic, work.view(), a.cols(), PivotColumns::unspecified);

  Matrix<Element> x(a.cols(), b.cols());
  for (std::size_t i = 0; i < b.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      if (i < pivots.rank) {
        x(pivots.cols[i], j) = right(i, j);
      } else if (right(i, j) != 0) {
        throw NoSolution("the system is inconsistent: it has no solution");
      }
    }
  }
  return x;
}

/// Puts the rows of an inverse that gauss_jordan left in `a` into their places.
template <class Element>
void restore_inverse_rows(MatrixView<Element> a, std::vector<std::size_t> places) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    while (places[i] != i) {
      std::swap_ranges(&a(i, 0), &a(i, 0) + a.cols(), &a(places[i], 0));
      std::swap(places[i], places[places[i]]);
    }
  }
}

template <class Rows, class Element = typename Rows::Element>
Matrix<Element> field_inverse(const Rows& arithmetic, MatrixIn<Element> a) {
  require_square(shape(a), "the inverse");
  Matrix<Element> work(a);
  auto pivots = gauss_jordan(arithmetic, work.view(), a.cols(), PivotColumns::inverse);
  if (pivots.rank < a.rows()) {
    throw SingularMatrix(a.rows(), pivots.rank);
  }
  restore_inverse_rows(work.view(), std::move(pivots.cols));
  return work;
}

}  // namespace residua::detail
