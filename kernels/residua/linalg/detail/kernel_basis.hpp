#pragma once

#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// A basis of the x with a x = 0. Each vector is primitive.
std::vector<IntegerVector> kernel_basis(const IntegerMatrix& a, const Context& context = {});

}  // namespace residua::detail
