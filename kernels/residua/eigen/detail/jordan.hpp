#pragma once

#include <vector>

#include "residua/eigen/eigen.hpp"

namespace residua::detail {

/// What residua::jordan_chains returns, in any order. Requires a square matrix.
std::vector<GeneralizedEigenspace> generalized_eigenspaces(const RationalMatrix& a,
                                                           const Context& context);

}  // namespace residua::detail
