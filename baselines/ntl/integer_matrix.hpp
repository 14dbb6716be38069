#pragma once

#include "baselines/job.hpp"
#include "residua/core/rational_matrix.hpp"

/// Both jobs end by cancelling the factor common to all entries, as every implementation must.
namespace residua::baselines::ntl {

/// NTL::inv, probabilistic as it is by default. Requires a nonsingular matrix.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);

/// R'(C'AR')^-1 C' from NTL::gauss, NTL::inv and NTL::mul, for independent columns C and rows R
/// of A. They are found modulo one prime, and the job spends no time on proving the rank.
Job<RationalMatrix> integer_pseudoinverse(const IntegerMatrix& a, const Context& context);

}  // namespace residua::baselines::ntl
