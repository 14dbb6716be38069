#pragma once

#include "baselines/job.hpp"
#include "residua/core/polynomial.hpp"

namespace residua::baselines::ntl {

/// NTL::GCD on ZZX.
Job<IntegerPolynomial> polynomial_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                                      const Context& context);

}  // namespace residua::baselines::ntl
