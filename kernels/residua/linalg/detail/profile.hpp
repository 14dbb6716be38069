#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/linalg/detail/submatrix.hpp"
#include "residua/modp/field.hpp"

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

/// The matrix modulo a short prime.
Matrix<std::uint16_t> residues(const IntegerMatrix& a,
                               const modp::PrimeField<std::uint16_t>& field);

}  // namespace residua::detail
