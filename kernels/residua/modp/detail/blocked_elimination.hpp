#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"

namespace residua::modp::detail {

/// The recursion of gauss_jordan, for residues of any length. It halves the rows: each half is
/// eliminated, then cleared from the other by one matrix product.
///
/// `Arithmetic` does all the computing:
///   Word, words()                an entry is a run of words; views show the first of each
///   Element, negate(element)     the type of the determinant
///   base_rows, block_rows()      the most rows for take_pivot, and for divide_by_block
///   is_zero(entry)
///   subtract_product(a, b, c)    c -= a b
///   make_unit(a, row, pivots)    turns the next pivot, which is not 0, into a unit
///   take_pivot(rows, row, col, determinant)
///                                scales a row by the inverse of its pivot and clears the pivot
///                                from the other rows; its column becomes that of the inverse
///   divide_by_block(block, rows, determinant)
///                                multiplies the rows by the inverse of the block, which then
///                                replaces the block; or else changes nothing and returns false
template <class Arithmetic>
class BlockedElimination {
  using Word = typename Arithmetic::Word;
  using Result = Pivots<typename Arithmetic::Element>;

 public:
  /// Requires rows without gaps.
  BlockedElimination(Arithmetic& arithmetic, MatrixView<Word> a, std::size_t searched_cols,
                     PivotColumns keep, const Context& context)
      : arithmetic_(arithmetic),
        context_(context),
        a_(a),
        keeps_inverse_(keep == PivotColumns::inverse) {
    pivots_.rows.resize(a.rows());
    pivots_.cols.resize(searched_cols);
    std::iota(pivots_.rows.begin(), pivots_.rows.end(), 0);
    std::iota(pivots_.cols.begin(), pivots_.cols.end(), 0);
  }

  Result run() && {
    eliminate(0, a_.rows());
    return std::move(pivots_);
  }

 private:
  static constexpr std::size_t base_rows = Arithmetic::base_rows;

  /// Requires rows that are clear of all pivots so far. Moves those that gave a pivot to the
  /// front, and returns their number.
  std::size_t eliminate(std::size_t first, std::size_t count) {
    const std::size_t old_rank = pivots_.rank;
    if (old_rank < pivots_.cols.size() && !eliminate_as_block(first, count)) {
      if (count > base_rows) {
        return eliminate_by_halves(first, count);
      }
      eliminate_row_by_row(first, count);
    }
    report_pairs(count * count);
    return pivots_.rank - old_rank;
  }

  std::size_t eliminate_by_halves(std::size_t first, std::size_t count) {
    const std::size_t half = (count / 2 + base_rows - 1) / base_rows * base_rows;
    const std::size_t upper = eliminate(first, half);
    clear_pivots(first, upper, first + half, count - half);
    report_pairs(half * (count - half));
    const std::size_t lower = eliminate(first + half, count - half);
    clear_pivots(first + half, lower, first, upper);
    report_pairs(half * (count - half));
    for (std::size_t i = 0; i < lower; ++i) {
      swap_rows(first + upper + i, first + half + i);
    }
    return upper + lower;
  }

  /// Progress counts the pairs of rows of which the first has been cleared from the second.
  void report_pairs(std::size_t pairs) {
    pairs_done_ += pairs;
    residua::detail::report_progress(context_, "elimination", pairs_done_, a_.rows() * a_.rows());
  }

  /// Clears the last `found` pivots, whose rows begin at `source`, from `count` rows at `target`.
  void clear_pivots(std::size_t source, std::size_t found, std::size_t target, std::size_t count) {
    const std::size_t from = keeps_inverse_ ? 0 : pivots_.rank;
    const std::size_t width = a_.cols() - from;
    if (found == 0 || count == 0 || width == 0) {
      return;
    }
    MatrixView<Word> factors = a_.block(target, pivots_.rank - found, count, found);
    if (keeps_inverse_) {
      factors = move_aside(factors);
    }
    arithmetic_.subtract_product(factors, a_.block(source, from, found, width),
                                 a_.block(target, from, count, width));
  }

  /// Returns a copy of the block, and leaves zeros.
  MatrixView<Word> move_aside(MatrixView<Word> block) {
    const std::size_t length = block.cols() * arithmetic_.words();
    aside_.resize(std::max(aside_.size(), block.rows() * length));
    const MatrixView<Word> copy(aside_.data(), block.rows(), block.cols(), length,
                                arithmetic_.words());
    for (std::size_t i = 0; i < block.rows(); ++i) {
      std::copy_n(&block(i, 0), length, &copy(i, 0));
      std::fill_n(&block(i, 0), length, 0);
    }
    return copy;
  }

  /// If few rows have their pivots in the next columns, as is usual, multiplies the rows by the
  /// inverse of the block on those columns. Otherwise changes nothing and returns false.
  bool eliminate_as_block(std::size_t first, std::size_t count) {
    const std::size_t col = pivots_.rank;
    if (count == 0 || count > arithmetic_.block_rows() || col + count > pivots_.cols.size() ||
        col < exchanged_end_) {
      return false;
    }
    const std::size_t from = keeps_inverse_ ? 0 : col + count;
    if (!arithmetic_.divide_by_block(a_.block(first, col, count, count),
                                     a_.block(first, from, count, a_.cols() - from),
                                     pivots_.determinant)) {
      return false;
    }
    pivots_.rank += count;
    return true;
  }

  void eliminate_row_by_row(std::size_t first, std::size_t count) {
    std::size_t found = 0;
    for (std::size_t i = first; i < first + count; ++i) {
      if (move_pivot_to_front(i)) {
        swap_rows(first + found, i);
        arithmetic_.make_unit(a_, first + found, pivots_);
        const std::size_t col = pivots_.rank++;
        const std::size_t from = keeps_inverse_ ? 0 : col;
        arithmetic_.take_pivot(a_.block(first, from, count, a_.cols() - from), found++, col - from,
                               pivots_.determinant);
      }
    }
  }

  /// Taking the leftmost entry in the original order yields the first independent columns.
  bool move_pivot_to_front(std::size_t row) {
    std::vector<std::size_t>& cols = pivots_.cols;
    const std::size_t front = pivots_.rank;
    std::size_t best = cols.size();
    for (std::size_t j = front; j < cols.size(); ++j) {
      if (!arithmetic_.is_zero(&a_(row, j)) && (best == cols.size() || cols[j] < cols[best])) {
        best = j;
        // Past the columns that were exchanged, the order is still the original one.
        if (j >= exchanged_end_) {
          break;
        }
      }
    }
    if (best != front && best != cols.size()) {
      swap_cols(front, best);
    }
    return best != cols.size();
  }

  void swap_rows(std::size_t i, std::size_t j) {
    if (i != j) {
      std::swap_ranges(&a_(i, 0), &a_(i, 0) + a_.cols() * arithmetic_.words(), &a_(j, 0));
      std::swap(pivots_.rows[i], pivots_.rows[j]);
    }
  }

  void swap_cols(std::size_t left, std::size_t right) {
    for (std::size_t i = 0; i < a_.rows(); ++i) {
      std::swap_ranges(&a_(i, left), &a_(i, left) + arithmetic_.words(), &a_(i, right));
    }
    std::swap(pivots_.cols[left], pivots_.cols[right]);
    pivots_.determinant = arithmetic_.negate(pivots_.determinant);
    exchanged_end_ = std::max(exchanged_end_, right + 1);
  }

  Arithmetic& arithmetic_;
  Context context_;
  MatrixView<Word> a_;
  bool keeps_inverse_;
  Result pivots_;
  std::size_t exchanged_end_ = 0;
  std::size_t pairs_done_ = 0;
  residua::detail::AlignedVector<Word> aside_;
};

}  // namespace residua::modp::detail
