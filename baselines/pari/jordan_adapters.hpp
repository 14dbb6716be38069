#pragma once

#include "residua/workloads/jordan.hpp"

namespace residua::bench::pari {

/// minpoly. If the characteristic polynomial is squarefree, ZM_charpoly and ZX_is_squarefree take
/// its place, unless it is faster on this small matrix in a trial.
Job<IntegerPolynomial> minimal_polynomial(const IntegerMatrix& a, const Context& context);

}  // namespace residua::bench::pari
