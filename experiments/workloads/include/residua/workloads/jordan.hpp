#pragma once

#include <vector>

#include "residua/workloads.hpp"

namespace residua::bench::problems {

/// The answer is monic.
extern const Problem<IntegerMatrix, IntegerPolynomial> minpoly;

/// The answer is that of residua::jordan_chains, with the factors in any order and chains of any
/// scale.
extern const Problem<IntegerMatrix, std::vector<GeneralizedEigenspace>> jordan;

}  // namespace residua::bench::problems
