#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/linalg/detail/submatrix.hpp"

namespace residua::detail {

/// An order of all rows and all columns in which the first `rank` leading minors are not 0.
struct Profile {
  std::size_t rank;
  Indices rows;
  Indices cols;
};

/// The profile modulo a prime, another for each attempt. The rank is a lower bound. For all but
/// finitely many attempts it is the true one, and the first `rank` columns are, in some order, the
/// first independent ones.
Profile guess_profile(const IntegerMatrix& a, std::size_t attempt, const Context& context);

/// An order of the columns of a square matrix in which no leading minor is 0. Throws
/// SingularMatrix.
Indices valid_order(const IntegerMatrix& a, const Context& context);

}  // namespace residua::detail
