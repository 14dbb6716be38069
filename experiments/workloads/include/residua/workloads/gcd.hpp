#pragma once

#include "residua/workloads.hpp"

namespace residua::bench {

/// Coefficients run from the constant term up, and the last is not 0. The answer is the monic GCD
/// of u and v. `gcd` is for the verifier.
struct ModpGcdInput : WordModulus {
  ResidueVector u;
  ResidueVector v;
  ResidueVector gcd;
};

namespace problems {

extern const Problem<ModpGcdInput, ResidueVector> modp_gcd;

}  // namespace problems

}  // namespace residua::bench
