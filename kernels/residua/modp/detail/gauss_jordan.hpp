#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/view.hpp"
#include "residua/modp/detail/product.hpp"

/// Blocked Gauss-Jordan elimination modulo a prime.
namespace residua::modp::detail {

/// What elimination did to a matrix. Let S be the submatrix on its first `rank` rows and columns
/// in the orders below.
template <class Word>
struct Pivots {
  std::size_t rank = 0;
  /// Where each row of the result came from. The first `rank` are the first independent rows, in
  /// rising order.
  std::vector<std::size_t> rows;
  /// Likewise for the columns that were searched. The first `rank` are the first independent
  /// columns, in any order.
  std::vector<std::size_t> cols;
  /// The determinant of S. Its sign is changed for each exchange of columns, so for a nonsingular
  /// matrix it is the determinant of that matrix.
  Word determinant = 1;
};

/// What the first `rank` columns hold afterwards.
enum class PivotColumns {
  unspecified,  ///< a third of the work, for a square matrix
  inverse,      ///< their first `rank` rows are the inverse of S
};

/// Eliminates in place, taking pivots from the first `searched_cols` columns. Afterwards, with rows
/// and columns reordered as the result says, the columns from `rank` on hold 1/S times their old
/// values in the first `rank` rows, and the Schur complement below. Requires a column stride of 1.
/// Reports the progress of the stage "elimination".
template <class Word>
Pivots<Word> gauss_jordan(const PrimeField<Word>& field, MatrixOut<Word> a,
                          std::size_t searched_cols, PivotColumns keep, const Context& context);

/// Moves each row i to the row places[i]. Requires a permutation, and rows whose entries fill the
/// column stride.
template <class Word>
void move_rows(MatrixView<Word> a, std::vector<std::size_t> places) {
  for (std::size_t i = 0; i < a.rows() && a.cols() > 0; ++i) {
    while (places[i] != i) {
      std::swap_ranges(&a(i, 0), &a(i, 0) + a.cols() * a.col_stride(), &a(places[i], 0));
      std::swap(places[i], places[places[i]]);
    }
  }
}

/// Returns the rank of a square matrix. If that is full, the matrix is replaced by its inverse, and
/// otherwise it is left unspecified. Requires a column stride of 1.
template <class Word>
std::size_t invert_in_place(const PrimeField<Word>& field, MatrixOut<Word> a,
                            const Context& context) {
  Pivots<Word> pivots = gauss_jordan(field, a, a.cols(), PivotColumns::inverse, context);
  if (pivots.rank == a.rows()) {
    move_rows(a, std::move(pivots.cols));
  }
  return pivots.rank;
}

}  // namespace residua::modp::detail
