#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/core/context.hpp"
#include "residua/gf2n/detail/goal.hpp"
#include "residua/gf2n/detail/packed_matrix.hpp"
#include "residua/gf2n/detail/right_factor.hpp"
#include "residua/gf2n/detail/scratch.hpp"
#include "residua/gf2n/detail/thresholds.hpp"

namespace residua::gf2n::detail {

/// Blocked Gauss-Jordan elimination on a packed matrix.
///
/// The pivot of each row in turn is its first nonzero entry, so that a search never leaves the
/// row, no rows are swapped, and every operation runs along whole vectors. A panel of rows is
/// reduced within itself, by halves if it is tall, and then one matrix product clears its pivot
/// columns in all other rows. The inverse is built in place.
template <class Unit>
class RowReduction {
 public:
  /// Reduces `matrix`, with pivots from its first `pivot_cols` columns.
  RowReduction(PackedMatrix<Unit>& matrix, std::size_t pivot_cols, Goal goal,
               const Context& context);

  std::size_t rank() const { return rank_; }

  /// The column of the row's pivot, or no_pivot. Pivots lie in the first independent columns.
  std::size_t column_of(std::size_t row) const { return columns_[row]; }

  /// For Goal::rank. In characteristic 2 a permutation has no sign, so with full rank this is the
  /// determinant.
  std::uint64_t pivot_product() const { return pivot_product_; }

 private:
  /// The rows from `begin` to `end`. The columns before `left` need no work.
  struct Panel {
    std::size_t begin;
    std::size_t end;
    std::size_t left;
  };

  struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
  };

  Panel panel_of(std::size_t begin, std::size_t end) const;
  bool reduce(const Panel& panel);
  void flip_pivots(const Panel& panel);
  void eliminate_with(const Panel& panel, std::size_t row);
  void clear_with(const Panel& panel, Range above, Range below, int threads);
  void clear_rows(const Panel& panel, const RightFactor<Unit>& pivot_rows, std::size_t begin,
                  std::size_t end);
  void put_columns_in_order();

  PackedMatrix<Unit>& matrix_;
  std::size_t pivot_cols_;
  Goal goal_;
  Blocking blocking_;
  Scratch<std::size_t> columns_;
  Scratch<bool> taken_;  ///< whether a column has a pivot; one more entry ends a search
  std::size_t first_free_ = 0;
  std::size_t rank_ = 0;
  std::uint64_t pivot_product_ = 1;
};

}  // namespace residua::gf2n::detail
