#pragma once

#include "residua/workloads/jordan.hpp"

namespace residua::bench::pari {

/// PARI's minpoly.
Job<IntegerPolynomial> minimal_polynomial(const IntegerMatrix& a, const Context& context);

}  // namespace residua::bench::pari
