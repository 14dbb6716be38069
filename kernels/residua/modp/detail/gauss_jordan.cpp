#include "residua/modp/detail/gauss_jordan.hpp"

#include <numeric>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/modp/detail/block_inverse.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/modp/detail/narrow_word.hpp"

namespace residua::modp::detail {
namespace {

/// Halves the rows: each half is eliminated, then cleared from the other by one matrix product.
template <class Word>
class GaussJordan {
 public:
  GaussJordan(const PrimeField<Word>& field, MatrixView<Word> a, std::size_t searched_cols,
              PivotColumns keep, int threads)
      : field_(field),
        kernels_(residue_kernels(field)),
        threads_(threads),
        a_(a),
        keeps_inverse_(keep == PivotColumns::inverse) {
    pivots_.rows.resize(a.rows());
    pivots_.cols.resize(searched_cols);
    std::iota(pivots_.rows.begin(), pivots_.rows.end(), 0);
    std::iota(pivots_.cols.begin(), pivots_.cols.end(), 0);
  }

  Pivots<Word> run() && {
    eliminate(0, a_.rows());
    return std::move(pivots_);
  }

 private:
  static constexpr std::size_t base_rows = max_block_size;

  /// Requires rows that are clear of all pivots so far. Moves those that gave a pivot to the
  /// front, and returns their number.
  std::size_t eliminate(std::size_t first, std::size_t count) {
    if (pivots_.rank == pivots_.cols.size()) {
      return 0;
    }
    if (count <= base_rows) {
      return eliminate_as_block(first, count) ? count : eliminate_row_by_row(first, count);
    }
    const std::size_t half = (count / 2 + base_rows - 1) / base_rows * base_rows;
    const std::size_t upper = eliminate(first, half);
    clear_pivots(first, upper, first + half, count - half);
    const std::size_t lower = eliminate(first + half, count - half);
    clear_pivots(first + half, lower, first, upper);
    for (std::size_t i = 0; i < lower; ++i) {
      swap_rows(first + upper + i, first + half + i);
    }
    return upper + lower;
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
    update_with_product(field_, factors, a_.block(source, from, found, width),
                        a_.block(target, from, count, width), Update::subtract, threads_);
  }

  /// Returns a copy of the block, and leaves zeros.
  MatrixView<Word> move_aside(MatrixView<Word> block) {
    aside_.resize(std::max(aside_.size(), block.rows() * block.cols()));
    const MatrixView<Word> copy(aside_.data(), block.rows(), block.cols(), block.cols());
    for (std::size_t i = 0; i < block.rows(); ++i) {
      std::copy_n(&block(i, 0), block.cols(), &copy(i, 0));
      std::fill_n(&block(i, 0), block.cols(), 0);
    }
    return copy;
  }

  /// If each row in turn has its pivot in the next column, as is usual, multiplies the rows by the
  /// inverse of the block on those columns. Otherwise changes nothing and returns false.
  bool eliminate_as_block(std::size_t first, std::size_t count) {
    const std::size_t col = pivots_.rank;
    if (count == 0 || col + count > pivots_.cols.size() || col < exchanged_end_) {
      return false;
    }
    const MatrixView<Word> block = a_.block(first, col, count, count);
    Word entries[base_rows * base_rows];
    const MatrixView<Word> inverse(entries, count, count, count);
    const Word determinant = invert_block<Word>(field_, block, inverse);
    if (determinant == 0) {
      return false;
    }
    pivots_.determinant = field_.multiply(pivots_.determinant, determinant);
    pivots_.rank += count;
    const std::size_t from = keeps_inverse_ ? 0 : pivots_.rank;
    const MatrixView<Word> rows = a_.block(first, from, count, a_.cols() - from);
    update_with_product(field_, inverse, rows, rows, Update::assign);
    residua::detail::copy_entries<Word>(inverse, block);
    return true;
  }

  std::size_t eliminate_row_by_row(std::size_t first, std::size_t count) {
    std::size_t found = 0;
    for (std::size_t i = first; i < first + count; ++i) {
      if (move_pivot_to_front(i)) {
        swap_rows(first + found, i);
        take_pivot(first + found, first, count);
        ++found;
      }
    }
    return found;
  }

  /// Taking the leftmost entry in the original order yields the first independent columns.
  bool move_pivot_to_front(std::size_t row) {
    std::vector<std::size_t>& cols = pivots_.cols;
    const std::size_t front = pivots_.rank;
    std::size_t best = cols.size();
    for (std::size_t j = front; j < cols.size(); ++j) {
      if (a_(row, j) != 0 && (best == cols.size() || cols[j] < cols[best])) {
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

  /// Scales `row` and clears its pivot from the other `count` rows at `first`.
  void take_pivot(std::size_t row, std::size_t first, std::size_t count) {
    const std::size_t col = pivots_.rank++;
    const std::size_t from = keeps_inverse_ ? 0 : col;
    const std::size_t width = a_.cols() - from;
    const Word pivot = std::exchange(a_(row, col), 1);
    pivots_.determinant = field_.multiply(pivots_.determinant, pivot);
    Word* const pivot_row = &a_(row, from);
    kernels_.scale(field_.constants(), field_.inverse(pivot), pivot_row, pivot_row, width);
    for (std::size_t i = first; i < first + count; ++i) {
      if (i != row && a_(i, col) != 0) {
        const Word factor = std::exchange(a_(i, col), 0);
        Word* const target = &a_(i, from);
        kernels_.subtract_multiple(field_.constants(), factor, pivot_row, target, target, width);
      }
    }
  }

  void swap_rows(std::size_t i, std::size_t j) {
    if (i != j) {
      std::swap_ranges(&a_(i, 0), &a_(i, 0) + a_.cols(), &a_(j, 0));
      std::swap(pivots_.rows[i], pivots_.rows[j]);
    }
  }

  void swap_cols(std::size_t left, std::size_t right) {
    for (std::size_t i = 0; i < a_.rows(); ++i) {
      std::swap(a_(i, left), a_(i, right));
    }
    std::swap(pivots_.cols[left], pivots_.cols[right]);
    pivots_.determinant = field_.negate(pivots_.determinant);
    exchanged_end_ = std::max(exchanged_end_, right + 1);
  }

  const PrimeField<Word>& field_;
  const simd::ResidueKernels<Word>& kernels_;
  int threads_;
  MatrixView<Word> a_;
  bool keeps_inverse_;
  Pivots<Word> pivots_;
  std::size_t exchanged_end_ = 0;
  residua::detail::AlignedVector<Word> aside_;
};

}  // namespace

template <class Word>
Pivots<Word> gauss_jordan(const PrimeField<Word>& field, MatrixOut<Word> a,
                          std::size_t searched_cols, PivotColumns keep, int threads) {
  Pivots<Word> pivots;
  const auto in_narrow_words = [&]<class Narrow>(const PrimeField<Narrow>& narrow) {
    Matrix<Narrow> copy = narrowed<Narrow, Word>(a);
    Pivots<Narrow> found = gauss_jordan(narrow, copy, searched_cols, keep, threads);
    convert_words<Narrow, Word>(copy, a);
    pivots = {found.rank, std::move(found.rows), std::move(found.cols), found.determinant};
  };
  if (with_narrower_field(field, std::min(a.rows(), searched_cols), in_narrow_words)) {
    return pivots;
  }
  return GaussJordan<Word>(field, a, searched_cols, keep, threads).run();
}

template <class Word>
using Elimination = Pivots<Word>(const PrimeField<Word>&, MatrixOut<Word>, std::size_t,
                                 PivotColumns, int);
template Elimination<std::uint8_t> gauss_jordan;
template Elimination<std::uint16_t> gauss_jordan;
template Elimination<std::uint32_t> gauss_jordan;
template Elimination<std::uint64_t> gauss_jordan;

}  // namespace residua::modp::detail
