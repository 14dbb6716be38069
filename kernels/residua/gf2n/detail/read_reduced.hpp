#pragma once

#include <cstddef>
#include <vector>

#include "residua/core/detail/echelon.hpp"
#include "residua/gf2n/detail/goal.hpp"
#include "residua/simd/gf2n_bit_kernels.hpp"

namespace residua::gf2n::detail {

using residua::detail::EchelonAnswer;

/// The answer for a packed matrix that has reached Goal::reduced. `column_of(i)` is the pivot
/// column of row i, and `unpack(i, j, to)` must fill a vector from that row, starting at column j,
/// which is a multiple of 64.
template <class Word, class ColumnOf, class Unpack>
Matrix<Word> read_reduced(EchelonAnswer wanted, std::size_t rows, std::size_t cols,
                          ColumnOf column_of, Unpack unpack) {
  std::vector<std::size_t> pivot_rows;
  std::vector<std::size_t> pivot_cols;
  for (std::size_t i = 0; i < rows; ++i) {
    if (column_of(i) != no_pivot) {
      pivot_rows.push_back(i);
      pivot_cols.push_back(column_of(i));
    }
  }
  const std::vector<std::size_t> free_cols = residua::detail::free_columns(pivot_cols, cols);
  const residua::detail::ColumnRuns runs(free_cols);
  std::vector<Word> row(cols);
  std::vector<Word> packed(free_cols.size());
  const auto coefficients = [&](std::size_t i) {
    const std::size_t first = free_cols.front() - free_cols.front() % simd::gf2n::word_bits;
    unpack(pivot_rows[i], first, VectorView<Word>(row).slice(first, cols - first));
    runs.gather(row.data(), packed.data());
    return packed.data();
  };
  // In characteristic 2, each element is its own negative.
  return residua::detail::assemble(wanted, rows, {pivot_cols, free_cols}, coefficients, Word{1},
                                   [](Word& /*entry*/) {});
}

}  // namespace residua::gf2n::detail
