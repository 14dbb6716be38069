#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "residua/core/matrix.hpp"

/// The reduced row echelon form and the basis of the nullspace, from the outcome of an elimination
/// in any field.
///
/// `coefficients(i)` must return a pointer to an entry for each free column: the coefficient of
/// column `pivots[i]` in that column. It is called once for each i, and not at all if no column is
/// free. The entries are moved from. `one` is the field's 1, or the denominator of all entries.
namespace residua::detail {

/// The first independent columns of a matrix, and the others. Each list may be in any order.
struct ColumnSplit {
  std::span<const std::size_t> pivots;
  std::span<const std::size_t> free;

  /// From an order of all columns in which the pivot columns come first.
  static ColumnSplit of(std::span<const std::size_t> cols, std::size_t rank) {
    return {cols.first(rank), cols.subspan(rank)};
  }

  std::size_t cols() const { return pivots.size() + free.size(); }
};

/// The columns below `cols` that have no pivot, in rising order.
inline std::vector<std::size_t> free_columns(std::span<const std::size_t> pivots,
                                             std::size_t cols) {
  std::vector<std::size_t> others(cols);
  std::iota(others.begin(), others.end(), 0);
  for (const std::size_t col : pivots) {
    others[col] = cols;
  }
  std::erase(others, cols);
  return others;
}

/// For each of some distinct columns below `cols`, how many of them are smaller.
inline std::vector<std::size_t> sorted_places(std::span<const std::size_t> some, std::size_t cols) {
  std::vector<std::size_t> smaller(cols + 1);
  for (const std::size_t col : some) {
    smaller[col + 1] = 1;
  }
  for (std::size_t col = 0; col < cols; ++col) {
    smaller[col + 1] += smaller[col];
  }
  std::vector<std::size_t> places(some.size());
  for (std::size_t k = 0; k < some.size(); ++k) {
    places[k] = smaller[some[k]];
  }
  return places;
}

/// Moves entries between a packed row and their places in another. Most places follow one another,
/// so it moves whole runs.
class ColumnRuns {
 public:
  /// The places must outlive this object.
  explicit ColumnRuns(std::span<const std::size_t> places) : places_(places) {
    for (std::size_t k = 1; k <= places.size(); ++k) {
      if (k == places.size() || places[k] != places[k - 1] + 1) {
        ends_.push_back(k);
      }
    }
  }

  /// spread[places[k]] = packed[k]
  template <class T>
  void scatter(T* packed, T* spread) const {
    std::size_t begin = 0;
    for (const std::size_t end : ends_) {
      std::move(packed + begin, packed + end, spread + places_[begin]);
      begin = end;
    }
  }

  /// packed[k] = spread[places[k]]
  template <class T>
  void gather(const T* spread, T* packed) const {
    std::size_t begin = 0;
    for (const std::size_t end : ends_) {
      std::copy_n(spread + places_[begin], end - begin, packed + begin);
      begin = end;
    }
  }

 private:
  std::span<const std::size_t> places_;
  std::vector<std::size_t> ends_;
};

/// The form of a matrix of `rows` rows, with its zero rows.
template <class T, class Coefficients>
Matrix<T> assemble_echelon_form(std::size_t rows, const ColumnSplit& split,
                                Coefficients coefficients, const T& one) {
  Matrix<T> form(rows, split.cols());
  const std::vector<std::size_t> row_of = sorted_places(split.pivots, split.cols());
  const ColumnRuns runs(split.free);
  for (std::size_t i = 0; i < split.pivots.size(); ++i) {
    form(row_of[i], split.pivots[i]) = one;
    if (!split.free.empty()) {
      runs.scatter<T>(coefficients(i), &form(row_of[i], 0));
    }
  }
  return form;
}

/// A column for each free unknown, in order, with `one` there and 0 at the other free unknowns.
/// `negate(entry)` must change the sign of an entry in place.
template <class T, class Coefficients, class Negate>
Matrix<T> assemble_nullspace(const ColumnSplit& split, Coefficients coefficients, const T& one,
                             Negate negate) {
  const std::size_t nullity = split.free.size();
  Matrix<T> basis(split.cols(), nullity);
  const std::vector<std::size_t> vector_of = sorted_places(split.free, split.cols());
  const ColumnRuns runs(vector_of);
  for (std::size_t j = 0; j < nullity; ++j) {
    basis(split.free[j], vector_of[j]) = one;
  }
  for (std::size_t i = 0; nullity != 0 && i < split.pivots.size(); ++i) {
    T* const row = &basis(split.pivots[i], 0);
    runs.scatter<T>(coefficients(i), row);
    std::for_each(row, row + nullity, negate);
  }
  return basis;
}

enum class EchelonAnswer { form, nullspace };

/// Either of the two above, so that one elimination serves both.
template <class T, class Coefficients, class Negate>
Matrix<T> assemble(EchelonAnswer wanted, std::size_t rows, const ColumnSplit& split,
                   Coefficients coefficients, const T& one, Negate negate) {
  return wanted == EchelonAnswer::form ? assemble_echelon_form(rows, split, coefficients, one)
                                       : assemble_nullspace(split, coefficients, one, negate);
}

}  // namespace residua::detail
