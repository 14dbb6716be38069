#pragma once

#include <gmpxx.h>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// A divisor of the denominator of `inverse`, the inverse of `a`, that holds whatever a numerator
/// other than 0 shares with it. It is short for most matrices, which makes printing quicker.
mpz_class cancellable_in_inverse(const RationalMatrix& a, const RationalMatrix& inverse,
                                 const Context& context);

}  // namespace residua::detail
