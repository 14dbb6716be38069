#pragma once

#include <optional>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// The minimal polynomial of a square integer matrix, which is monic.
IntegerPolynomial minpoly(const IntegerMatrix& a, const Context& context);

/// The same for a small matrix that is not empty, where machine words are enough to prove it.
std::optional<IntegerPolynomial> word_minpoly(const IntegerMatrix& a);

}  // namespace residua::detail
