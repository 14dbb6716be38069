#pragma once

#include <cstdint>
#include <vector>

#include "residua/workloads.hpp"

namespace residua::bench {

/// A square matrix modulo a prime.
struct ModpSquareInput : WordModulus {
  ResidueMatrix entries;
};

/// A monic polynomial over a finite field, from the constant term up to the leading 1.
using FieldCoefficients = std::vector<std::uint64_t>;

namespace problems {

extern const Problem<ModpSquareInput, FieldCoefficients> modp_charpoly;
extern const Problem<ModpSquareInput, FieldCoefficients> modp_minpoly;
extern const Problem<BinaryMatrix, FieldCoefficients> gf2n_charpoly;
extern const Problem<BinaryMatrix, FieldCoefficients> gf2n_minpoly;

}  // namespace problems

}  // namespace residua::bench
