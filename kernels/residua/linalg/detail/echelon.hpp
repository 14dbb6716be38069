#pragma once

#include <cstddef>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// The reduced row echelon form of a matrix, without its zero rows and its unit columns: column
/// free_cols[j] of the matrix is the sum over i of column pivot_cols[i] times coefficients(i, j).
struct Echelon {
  /// The first independent columns, in rising order. Their number is the rank.
  std::vector<std::size_t> pivot_cols;
  /// The other columns, in rising order.
  std::vector<std::size_t> free_cols;
  RationalMatrix coefficients;
};

Echelon echelon(const IntegerMatrix& a, const Context& context = {});

/// A matrix whose columns are a basis of the x with a x = 0. Each column is primitive.
IntegerMatrix kernel_basis(const IntegerMatrix& a, const Context& context = {});

}  // namespace residua::detail
