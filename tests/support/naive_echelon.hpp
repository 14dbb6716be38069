#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/matrix.hpp"

namespace residua::test {

/// Schoolbook Gauss-Jordan elimination, column by column, in any field. `subtract_product(c, a, b)`
/// must return c - a b, and `inverse(a)` must return 1/a.
template <class T>
struct NaiveEchelon {
  template <class SubtractProduct, class Inverse>
  NaiveEchelon(Matrix<T> a, SubtractProduct subtract_product, Inverse inverse)
      : form(std::move(a)) {
    std::vector<std::size_t> pivots;
    std::vector<std::size_t> others;
    for (std::size_t j = 0; j < form.cols(); ++j) {
      const bool has_pivot = clear_column(pivots.size(), j, subtract_product, inverse);
      (has_pivot ? pivots : others).push_back(j);
    }
    basis = Matrix<T>(form.cols(), others.size());
    for (std::size_t k = 0; k < others.size(); ++k) {
      basis(others[k], k) = 1;
      for (std::size_t i = 0; i < pivots.size(); ++i) {
        basis(pivots[i], k) = subtract_product(0, 1, form(i, others[k]));
      }
    }
  }

  Matrix<T> form;
  Matrix<T> basis;

 private:
  template <class SubtractProduct, class Inverse>
  bool clear_column(std::size_t top, std::size_t col, SubtractProduct subtract_product,
                    Inverse inverse) {
    std::size_t row = top;
    while (row < form.rows() && form(row, col) == 0) {
      ++row;
    }
    if (row == form.rows()) {
      return false;
    }
    const T negated_inverse = subtract_product(0, 1, inverse(form(row, col)));
    for (std::size_t j = col; j < form.cols(); ++j) {
      std::swap(form(top, j), form(row, j));
      form(top, j) = subtract_product(0, negated_inverse, form(top, j));
    }
    for (std::size_t i = 0; i < form.rows(); ++i) {
      const T factor = form(i, col);
      for (std::size_t j = col; i != top && factor != 0 && j < form.cols(); ++j) {
        form(i, j) = subtract_product(form(i, j), factor, form(top, j));
      }
    }
    return true;
  }
};

}  // namespace residua::test
