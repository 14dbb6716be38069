#include "residua/linalg/detail/singletons.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/limbs.hpp"

namespace residua::detail {
namespace {

/// A dense matrix shows in two entries of each row that it has none.
bool has_singleton_row(MatrixView<const mpz_class> a, std::span<const std::size_t> rows,
                       std::span<const std::size_t> cols) {
  return std::ranges::any_of(rows, [&](std::size_t i) {
    std::size_t filled = 0;
    for (std::size_t j = 0; j < cols.size() && filled < 2; ++j) {
      filled += one_if_filled(a(i, cols[j]));
    }
    return filled == 1;
  });
}

/// Moves the singletons of rows to the front of the lines that are left, and returns their number.
/// That changes no column that stays, so rows and columns need one turn each.
std::size_t take_singleton_rows(MatrixView<const mpz_class> a, std::span<std::size_t> rows,
                                std::span<std::size_t> cols, int& sign) {
  if (!has_singleton_row(a, rows, cols)) {
    return 0;
  }
  Indices filled(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::size_t count = 0;
    for (const std::size_t j : cols) {
      count += one_if_filled(a(rows[i], j));
    }
    filled[i] = count;
  }
  for (std::size_t k = 0;; ++k) {
    const std::size_t row = std::find(filled.begin() + k, filled.end(), 1) - filled.begin();
    if (row == rows.size()) {
      return k;
    }
    std::size_t col = k;
    while (sgn(a(rows[row], cols[col])) == 0) {
      ++col;
    }
    std::swap(filled[k], filled[row]);
    std::swap(rows[k], rows[row]);
    std::swap(cols[k], cols[col]);
    sign = (row == k) == (col == k) ? sign : -sign;
    const VectorView column = a.transposed().row(cols[k]);
    for (std::size_t i = k + 1; i < rows.size(); ++i) {
      filled[i] -= one_if_filled(column[rows[i]]);
    }
  }
}

/// The product of the singletons from `first` to before `last`, in halves of equal length.
mpz_class product_between(const IntegerMatrix& a, const Singletons& singletons, std::size_t first,
                          std::size_t last) {
  constexpr std::size_t longest_run = 16;
  if (last - first > longest_run) {
    const std::size_t middle = (first + last) / 2;
    return product_between(a, singletons, first, middle) *
           product_between(a, singletons, middle, last);
  }
  mpz_class product = 1;
  for (std::size_t k = first; k < last; ++k) {
    product *= a(singletons.rows[k], singletons.cols[k]);
  }
  return product;
}

}  // namespace

Singletons find_singletons(const IntegerMatrix& a) {
  Singletons found = {first_indices(a.rows()), first_indices(a.cols())};
  found.of_rows = take_singleton_rows(a, found.rows, found.cols, found.sign);
  const std::span rows = std::span(found.rows).subspan(found.of_rows);
  const std::span cols = std::span(found.cols).subspan(found.of_rows);
  found.count = found.of_rows + take_singleton_rows(a.view().transposed(), cols, rows, found.sign);
  return found;
}

IntegerMatrix core_of(const IntegerMatrix& a, const Singletons& singletons) {
  return submatrix(a, std::span(singletons.rows).subspan(singletons.count),
                   std::span(singletons.cols).subspan(singletons.count));
}

mpz_class product_of(const IntegerMatrix& a, const Singletons& singletons) {
  mpz_class product = product_between(a, singletons, 0, singletons.count);
  if (singletons.sign < 0) {
    product = -product;
  }
  return product;
}

}  // namespace residua::detail
