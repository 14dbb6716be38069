#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

using Indices = std::vector<std::size_t>;

/// 0, 1, ..., count - 1
Indices first_indices(std::size_t count);

/// The indices below `count` that are not among those given, which must rise.
Indices other_indices(const Indices& rising, std::size_t count);

/// result(i, j) = a(rows[i], cols[j])
IntegerMatrix submatrix(MatrixView<const mpz_class> a, std::span<const std::size_t> rows,
                        std::span<const std::size_t> cols);

/// Moves row i to row places[i] of a matrix of `rows` rows, whose others are 0.
IntegerMatrix place_rows(IntegerMatrix a, std::span<const std::size_t> places, std::size_t rows);

/// [left right]
IntegerMatrix side_by_side(const IntegerMatrix& left, const IntegerMatrix& right);

IntegerMatrix transposed(IntegerMatrix a);

}  // namespace residua::detail
