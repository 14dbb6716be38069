#pragma once

#include "baselines/job.hpp"
#include "residua/core/polynomial.hpp"

namespace residua::baselines::flint {

/// fmpz_poly_gcd, which chooses among subresultants, a heuristic and a modular method.
Job<IntegerPolynomial> polynomial_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                                      const Context& context);

}  // namespace residua::baselines::flint
