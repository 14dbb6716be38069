#pragma once

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// The minimal polynomial of a square integer matrix, which is monic.
IntegerPolynomial minpoly(const IntegerMatrix& a, const Context& context);

}  // namespace residua::detail
