#pragma once

#include <gmpxx.h>

#include <optional>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// The determinant of [A B; C D] as that of A times that of its Schur complement D - C B / A, over
/// Q. In a matrix like Hilbert's or Cauchy's, the complement is as short as the matrix once its
/// lines are cleared, so this takes far fewer primes than Hadamard's bound asks for. Requires a
/// square matrix, and returns nothing if it is small or shows no such cancellation.
std::optional<mpz_class> schur_determinant(const IntegerMatrix& a, const Context& context);

}  // namespace residua::detail
