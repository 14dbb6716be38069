#pragma once

#include <vector>

#include "baselines/eigen_problem.hpp"

namespace residua::baselines::flint {

/// fmpz_mat_charpoly, or fmpz_mat_charpoly_berkowitz if that is faster on this small matrix in a
/// trial that is not timed.
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

/// For each step fmpz_mat_mul, or fmpz_mat_mul_fmpz_vec for large sizes.
Job<IntegerMatrix> horner(const HornerInput& input, const Context& context);

/// These two and fmpz_poly_factor. Requires a matrix without a repeated eigenvalue.
Job<std::vector<Eigenspace>> eigenspaces(const IntegerMatrix& a, const Context& context);

}  // namespace residua::baselines::flint
