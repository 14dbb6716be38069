#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/core/context.hpp"
#include "residua/gf2n/detail/bit_matrix.hpp"
#include "residua/gf2n/detail/goal.hpp"
#include "residua/gf2n/detail/scratch.hpp"

namespace residua::gf2n::detail {

/// Blocked Gauss-Jordan elimination over GF(2).
///
/// As in RowReduction, the pivot of a row is its first nonzero entry. The pivots of a panel of 64
/// rows are found from the few words that hold them, along with the row operations that reduce the
/// panel. Each strip then takes two products: one reduces the panel, and one clears the other rows.
///
/// Goal::inverse requires [a | I], with I starting at a word. It is Goal::reduced, except that it
/// skips the columns of I that no pivot row has reached.
class BitReduction {
 public:
  /// Reduces `matrix`, with pivots from its first `pivot_cols` columns. The rest of the word of the
  /// last such column must be 0.
  BitReduction(BitMatrix& matrix, std::size_t pivot_cols, Goal goal, const Context& context);

  std::size_t rank() const { return rank_; }

  /// The column of each row's pivot, or no_pivot. Pivots lie in the first independent columns.
  const std::size_t* columns() const { return columns_.data(); }

 private:
  struct Panel;

  void find_pivots(Panel& panel);
  void order_rows(Panel& panel);
  void collect_factors(const Panel& panel, std::size_t first_row);
  void update_strips(const Panel& panel, int threads);

  BitMatrix& matrix_;
  std::size_t pivot_words_;
  Goal goal_;
  Scratch<std::size_t> columns_;
  Scratch<std::uint64_t> taken_;    ///< the columns that have a pivot; a last 0 ends a search
  Scratch<std::uint64_t> factors_;  ///< for each row, the rows of the panel that it gains
  std::size_t first_free_word_ = 0;
  std::size_t rank_ = 0;
};

}  // namespace residua::gf2n::detail
