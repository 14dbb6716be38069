#pragma once

#include <cstddef>
#include <optional>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/linalg/detail/submatrix.hpp"
#include "residua/multimod/fraction.hpp"

/// A singleton is the only entry other than 0 in its row, or in its column. As a pivot it changes
/// no other entry, and without its row and column further entries may be singletons. What remains
/// in the end is the core. A triangular matrix has none, in whatever order its lines are.
namespace residua::detail {

struct Singletons {
  /// All rows and columns: first those of the singletons in the order found, then the core's.
  Indices rows;
  Indices cols;
  /// The first `of_rows` of the `count` singletons are alone in their rows.
  std::size_t of_rows = 0;
  std::size_t count = 0;
  /// The product of the signs of both orders.
  int sign = 1;
};

Singletons find_singletons(const IntegerMatrix& a);

IntegerMatrix core_of(const IntegerMatrix& a, const Singletons& singletons);

/// The determinant of a square matrix over that of its core.
mpz_class product_of(const IntegerMatrix& a, const Singletons& singletons);

/// The x with a x = b, or the inverse if b is null, by substitution around a solution for the core.
/// The zeros of x take no arithmetic and no limbs. Requires a square matrix, and returns nothing if
/// it is singular.
std::optional<multimod::Fraction> solve_by_substitution(const IntegerMatrix& a,
                                                        const Singletons& singletons,
                                                        const IntegerMatrix* b,
                                                        const Context& context);

}  // namespace residua::detail
