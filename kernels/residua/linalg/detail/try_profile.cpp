#include "residua/linalg/detail/try_profile.hpp"

#include <algorithm>
#include <utility>

namespace residua::detail {
namespace {

/// Whether each column depends only on pivot columns before it, which makes those the first
/// independent ones.
bool is_staircase(const IntegerMatrix& coefficients, const Indices& pivot_cols,
                  const Indices& cols) {
  for (std::size_t i = 0; i < pivot_cols.size(); ++i) {
    for (std::size_t j = 0; j < cols.size() && cols[j] < pivot_cols[i]; ++j) {
      if (coefficients(i, j) != 0) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

std::optional<Relations> try_profile(const IntegerMatrix& a, const Profile& profile,
                                     std::size_t first_wanted, const ColumnSolver& solve,
                                     const Context& context) {
  const std::size_t rank = profile.rank;
  Indices pivot_cols(profile.cols.begin(), profile.cols.begin() + rank);
  std::sort(pivot_cols.begin(), pivot_cols.end());
  Indices places(rank);
  for (std::size_t i = 0; i < rank; ++i) {
    places[i] = std::lower_bound(pivot_cols.begin(), pivot_cols.end(), profile.cols[i]) -
                pivot_cols.begin();
  }

  // With a pivot in every row, the columns after the last one depend on them in any case.
  Indices cols = other_indices(pivot_cols, a.cols());
  std::erase_if(cols, [&](std::size_t col) {
    return rank == a.rows() && col < first_wanted && (rank == 0 || col > pivot_cols.back());
  });
  if (cols.empty()) {
    return Relations{std::move(pivot_cols), {IntegerMatrix(rank, 0)}};
  }
  std::optional<Fraction> x = solve(cols);
  if (!x) {
    return std::nullopt;
  }
  x->numerators = place_rows(std::move(x->numerators), places, rank);
  if (!is_staircase(x->numerators, pivot_cols, cols)) {
    return std::nullopt;
  }
  const std::size_t unwanted =
      std::lower_bound(cols.begin(), cols.end(), first_wanted) - cols.begin();
  if (unwanted > 0) {
    x->numerators =
        IntegerMatrix(x->numerators.view().block(0, unwanted, rank, cols.size() - unwanted));
    multimod::normalise(*x, x->denominator, context);
  }
  return Relations{std::move(pivot_cols), std::move(*x)};
}

}  // namespace residua::detail
