#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

#include "residua/modn/detail/limb_product.hpp"
#include "residua/modn/ring.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"

namespace residua::modn::detail {

using modp::detail::PivotColumns;

/// `factor` times column `source` was added to column `target`, in the original order of columns.
struct ColumnAddition {
  std::size_t source;
  std::size_t target;
  mpz_class factor;
};

/// What modp::detail::gauss_jordan returns, and what was done to make each pivot a unit.
struct Elimination {
  modp::detail::Pivots<mpz_class> pivots;
  std::vector<ColumnAddition> additions;
  /// Whether a row was divided by a number that is no unit. The determinant includes that number,
  /// and nothing else of the result is valid.
  bool lost_content = false;

  /// If not, the elimination went just as it does in a field.
  bool met_zero_divisor() const { return lost_content || !additions.empty(); }

  /// Whether the square matrix that was searched has an inverse.
  bool is_invertible() const { return pivots.rank == pivots.cols.size() && !lost_content; }

  /// That of the square matrix that was searched.
  mpz_class determinant() const {
    return pivots.rank == pivots.cols.size() ? pivots.determinant : 0;
  }
};

/// modp::detail::gauss_jordan modulo any number.
Elimination eliminate(const ResidueRing& ring, LimbView a, std::size_t searched_cols,
                      PivotColumns keep, const Context& context);

/// Turns a solution or an inverse as elimination left it into that of the original matrix. Requires
/// a row of x for each column that was searched.
void restore_unknowns(const ResidueRing& ring, const Elimination& elimination, LimbView x);

}  // namespace residua::modn::detail
