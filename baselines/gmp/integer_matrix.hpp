#pragma once

#include "baselines/job.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::baselines::gmp {

/// Bareiss's fraction-free elimination and back substitution on GMP's integers, with rows and
/// columns spread over the threads. Requires a nonsingular matrix.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);

}  // namespace residua::baselines::gmp
