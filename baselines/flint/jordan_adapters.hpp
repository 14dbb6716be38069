#pragma once

#include "residua/workloads/jordan.hpp"

namespace residua::bench::flint {

/// fmpz_mat_minpoly. If the characteristic polynomial is squarefree, computing it and showing that
/// takes its place where it is faster in a trial.
Job<IntegerPolynomial> minpoly(const IntegerMatrix& a, const Context& context);

}  // namespace residua::bench::flint
