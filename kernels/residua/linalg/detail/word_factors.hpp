#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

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
  IntegerMatrix adjugate_times(const IntegerMatrix* b) const {
    const std::size_t size = rank();
    Matrix<Word> x(size, b != nullptr ? b->cols() : size);
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j < x.cols(); ++j) {
        x(i, j) = b != nullptr ? Word::of((*b)(rows_[i].origin, j))
                               : Word{j == rows_[i].origin ? 1U : 0U};
      }
    }
    substitute(x);
    IntegerMatrix result(size, x.cols());
    const IntegerWriter writer;
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j < x.cols(); ++j) {
        writer.write(result(cols_[i].origin, j), x(i, j).limbs);
      }
    }
    return result;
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
  };
  struct Line {
    std::size_t origin;
    /// An estimate of the entries that are not 0. Pivots in light lines keep a matrix sparse.
    std::size_t weight;
  };

  void load(const IntegerMatrix& a) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
      std::size_t weight = 0;
      for (std::size_t j = 0; j < a.cols(); ++j) {
        const std::size_t filled = a(i, j).get_mpz_t()->_mp_size != 0 ? 1 : 0;
        words_(i, j) = Word::of(a(i, j));
        weight += filled;
        cols_[j] = {j, cols_[j].weight + filled};
      }
      rows_[i] = {i, weight};
    }
  }

  /// No entry has fewer factors 2 than the last pivot, so one with as few ends the search.
  Place find_pivot(std::size_t k) const {
    const std::size_t fewest = k == 0 ? 0 : pivots_.back().twos;
    const auto lightest =
        std::ranges::min_element(cols_.begin() + k, cols_.end(), {}, &Line::weight);
    Place best = {k, k, Word::bits};
    const auto search = [&](std::size_t j) {
      for (std::size_t i = k; i < rows_.size(); ++i) {
        const std::size_t twos = words_(i, j).valuation();
        if (twos < best.twos || (twos == best.twos && rows_[i].weight < rows_[best.row].weight)) {
          best = {i, j, twos};
        }
      }
    };
    search(lightest - cols_.begin());
    for (std::size_t j = k; j < cols_.size() && best.twos > fewest; ++j) {
      search(j);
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

  /// Minus the quotient of a multiple of pivot k.
  Word negated_quotient(const Word& value, std::size_t k) const {
    return (value >> pivots_[k].twos) * pivots_[k].negated_inverse;
  }

  /// Leaves column k of -L below the pivot.
  void clear_below(std::size_t k, std::span<std::size_t> space) {
    const std::span support = support_of(words_, k, k + 1, space);
    std::size_t cleared = 0;
    for (std::size_t i = k + 1; i < rows_.size(); ++i) {
      if (!words_(i, k).is_zero()) {
        words_(i, k) = negated_quotient(words_(i, k), k);
        add_multiple(&words_(i, 0), words_(i, k), &words_(k, 0), support);
        rows_[i].weight += support.size() - 1;
        ++cleared;
      }
    }
    for (const std::size_t j : support) {
      cols_[j].weight += cleared - 1;
    }
  }

  /// Multiplies by the inverse of L, the adjugate of D, and the inverse of U.
  void substitute(Matrix<Word>& x) const {
    std::vector<std::size_t> space(x.cols());
    std::vector<Word> earlier_pivots(rank() + 1, Word{1});
    for (std::size_t k = 0; k < rank(); ++k) {
      earlier_pivots[k + 1] = earlier_pivots[k] * words_(k, k);
      const std::span support = support_of(x, k, 0, space);
      for (std::size_t i = k + 1; i < rank(); ++i) {
        if (!words_(i, k).is_zero()) {
          add_multiple(x.data() + i * x.cols(), words_(i, k), x.data() + k * x.cols(), support);
        }
      }
    }
    Word later_pivots = odd_ ? -Word{1} : Word{1};
    for (std::size_t k = rank(); k-- > 0;) {
      const Word cofactor = earlier_pivots[k] * later_pivots;
      later_pivots = later_pivots * words_(k, k);
      for (const std::size_t j : support_of(x, k, 0, space)) {
        x(k, j) = x(k, j) * cofactor;
      }
    }
    for (std::size_t k = rank(); k-- > 0;) {
      const std::span support = support_of(x, k, 0, space);
      for (std::size_t i = 0; i < k; ++i) {
        if (!words_(i, k).is_zero()) {
          add_multiple(x.data() + i * x.cols(), negated_quotient(words_(i, k), i),
                       x.data() + k * x.cols(), support);
        }
      }
    }
  }

  /// The columns from `first` on in which row i is not 0.
  static std::span<const std::size_t> support_of(const Matrix<Word>& a, std::size_t i,
                                                 std::size_t first, std::span<std::size_t> space) {
    std::size_t count = 0;
    for (std::size_t j = first; j < a.cols(); ++j) {
      space[count] = j;
      count += a(i, j).is_zero() ? 0 : 1;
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
