#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/linalg/detail/wide_word.hpp"

namespace residua::detail {

/// The factors L D U of a permuted matrix modulo a power of 2, with ones on the diagonals of L and
/// U. Each pivot has the fewest factors 2 in what is left of the matrix. It therefore divides all
/// of that, so no step loses a bit, and D is the Smith form up to units.
template <std::size_t Limbs>
class WordFactors {
 public:
  using Word = WideWord<Limbs>;

  explicit WordFactors(const IntegerMatrix& a)
      : words_(a.rows(), a.cols()), rows_(a.rows()), cols_(a.cols()) {
    load(a);
    const std::size_t order = std::min(a.rows(), a.cols());
    pivots_.reserve(order);
    std::vector<std::size_t> support(a.cols());
    // The product of the pivots is a minor that divides all others of its order.
    for (std::size_t k = 0, twos = 0; k < order; ++k) {
      const Place place = find_pivot(k);
      twos += place.twos;
      if (twos >= Word::bits) {
        break;
      }
      move_to_diagonal(place, k);
      pivots_.push_back({(words_(k, k) >> place.twos).negated_inverse(), place.twos});
      clear_below(k, support);
    }
  }

  /// The largest order of a minor that is not 0 modulo the power of 2.
  std::size_t rank() const { return pivots_.size(); }

  /// Requires a square matrix.
  Word determinant() const {
    Word product = {rank() == words_.rows() ? 1U : 0U};
    for (std::size_t k = 0; k < rank(); ++k) {
      product = product * words_(k, k);
    }
    return odd_ ? -product : product;
  }

  /// The adjugate times b, or the adjugate alone if b is null. Requires a square matrix of full
  /// rank.
  Matrix<Word> adjugate_times(const IntegerMatrix* b) const {
    Matrix<Word> x(rank(), b != nullptr ? b->cols() : rank());
    for (std::size_t k = 0; k < rank(); ++k) {
      if (b == nullptr) {
        unknowns(x, k)[rows_[k].origin] = {1};
      } else {
        std::ranges::transform(row_of(*b, rows_[k].origin), unknowns(x, k).begin(), Word::of);
      }
    }
    std::vector<std::size_t> space(x.cols());
    divide_by_lower(x, space);
    multiply_by_cofactors(x, space);
    divide_by_upper(x, space);
    return x;
  }

 private:
  struct Place {
    std::size_t row;
    std::size_t col;
    std::size_t twos;
  };
  struct Pivot {
    /// Of the odd part.
    Word negated_inverse;
    std::size_t twos;

    /// Minus the quotient of a multiple of the pivot.
    Word negated_quotient(const Word& value) const { return (value >> twos) * negated_inverse; }
  };
  struct Line {
    std::size_t origin;
    /// An estimate of the entries that are not 0. Pivots in light lines keep a matrix sparse.
    std::size_t weight;
  };

  void load(const IntegerMatrix& a) {
    const std::span cols = cols_;
    for (std::size_t i = 0; i < a.rows(); ++i) {
      const std::span entries = row_of(a, i);
      Word* const row = words_.data() + i * cols.size();
      std::size_t weight = 0;
      for (std::size_t j = 0; j < cols.size(); ++j) {
        const std::size_t filled = one_if_filled(entries[j]);
        row[j] = Word::of(entries[j]);
        weight += filled;
        cols[j].weight += filled;
      }
      rows_[i] = {i, weight};
    }
    for (std::size_t j = 0; j < cols.size(); ++j) {
      cols[j].origin = j;
    }
  }

  /// No entry has fewer factors 2 than the last pivot, so one with as few ends the search.
  Place find_pivot(std::size_t k) const {
    const std::size_t fewest = k == 0 ? 0 : pivots_.back().twos;
    const auto lightest =
        std::ranges::min_element(cols_.begin() + k, cols_.end(), {}, &Line::weight);
    Place best = find_pivot_in(lightest - cols_.begin(), k);
    for (std::size_t j = k; j < cols_.size() && best.twos > fewest; ++j) {
      best = std::ranges::min(best, find_pivot_in(j, k), {}, &Place::twos);
    }
    return best;
  }

  /// Among the entries with the fewest factors 2, that in the lightest row.
  Place find_pivot_in(std::size_t col, std::size_t first_row) const {
    Place best = {first_row, col, Word::bits};
    for (std::size_t i = first_row; i < rows_.size(); ++i) {
      const std::size_t twos = words_(i, col).valuation();
      if (twos < best.twos || (twos == best.twos && rows_[i].weight < rows_[best.row].weight)) {
        best = {i, col, twos};
      }
    }
    return best;
  }

  void move_to_diagonal(const Place& place, std::size_t k) {
    if (place.row != k) {
      std::swap_ranges(&words_(k, 0), &words_(k, 0) + cols_.size(), &words_(place.row, 0));
      std::swap(rows_[k], rows_[place.row]);
      odd_ = !odd_;
    }
    if (place.col != k) {
      for (std::size_t i = 0; i < rows_.size(); ++i) {
        std::swap(words_(i, k), words_(i, place.col));
      }
      std::swap(cols_[k], cols_[place.col]);
      odd_ = !odd_;
    }
  }

  /// Leaves column k of -L below the pivot.
  void clear_below(std::size_t k, std::span<std::size_t> space) {
    const MatrixView<Word> a = words_;
    const Pivot pivot = pivots_[k];
    const std::span support = support_of({&a(k, 0), a.cols()}, k + 1, space);
    std::size_t cleared = 0;
    for (std::size_t i = k + 1; i < a.rows(); ++i) {
      Word* const row = &a(i, 0);
      if (!row[k].is_zero()) {
        row[k] = pivot.negated_quotient(row[k]);
        add_multiple(row, row[k], &a(k, 0), support);
        rows_[i].weight += support.size() - 1;
        ++cleared;
      }
    }
    for (const std::size_t j : support) {
      cols_[j].weight += cleared - 1;
    }
  }

  /// The row of a solution that belongs to pivot k.
  std::span<Word> unknowns(Matrix<Word>& x, std::size_t k) const {
    return {x.data() + cols_[k].origin * x.cols(), x.cols()};
  }

  void divide_by_lower(Matrix<Word>& x, std::span<std::size_t> space) const {
    for (std::size_t k = 0; k < rank(); ++k) {
      const std::span source = unknowns(x, k);
      const std::span support = support_of(source, 0, space);
      for (std::size_t i = k + 1; i < rank(); ++i) {
        if (!words_(i, k).is_zero()) {
          add_multiple(unknowns(x, i).data(), words_(i, k), source.data(), support);
        }
      }
    }
  }

  /// Multiplies each row by all other pivots and the sign: by the adjugate of D.
  void multiply_by_cofactors(Matrix<Word>& x, std::span<std::size_t> space) const {
    std::vector<Word> earlier(rank() + 1, Word{1});
    for (std::size_t k = 0; k < rank(); ++k) {
      earlier[k + 1] = earlier[k] * words_(k, k);
    }
    Word later = odd_ ? -Word{1} : Word{1};
    for (std::size_t k = rank(); k-- > 0;) {
      const Word cofactor = earlier[k] * later;
      later = later * words_(k, k);
      const std::span row = unknowns(x, k);
      for (const std::size_t j : support_of(row, 0, space)) {
        row[j] = row[j] * cofactor;
      }
    }
  }

  void divide_by_upper(Matrix<Word>& x, std::span<std::size_t> space) const {
    for (std::size_t k = rank(); k-- > 0;) {
      const std::span source = unknowns(x, k);
      const std::span support = support_of(source, 0, space);
      for (std::size_t i = 0; i < k; ++i) {
        if (!words_(i, k).is_zero()) {
          const Word factor = pivots_[i].negated_quotient(words_(i, k));
          add_multiple(unknowns(x, i).data(), factor, source.data(), support);
        }
      }
    }
  }

  /// The columns from `first` on in which a row is not 0.
  static std::span<const std::size_t> support_of(std::span<const Word> row, std::size_t first,
                                                 std::span<std::size_t> space) {
    std::size_t count = 0;
    for (std::size_t j = first; j < row.size(); ++j) {
      space[count] = j;
      count += row[j].is_zero() ? 0 : 1;
    }
    return space.first(count);
  }

  static void add_multiple(Word* __restrict row, const Word factor, const Word* __restrict other,
                           std::span<const std::size_t> support) {
    for (const std::size_t j : support) {
      row[j].add_product(factor, other[j]);
    }
  }

  Matrix<Word> words_;
  std::vector<Line> rows_;
  std::vector<Line> cols_;
  std::vector<Pivot> pivots_;
  /// Whether the exchanges of rows and columns are odd in number.
  bool odd_ = false;
};

}  // namespace residua::detail
