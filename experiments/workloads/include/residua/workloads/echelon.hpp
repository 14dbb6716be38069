#pragma once

#include <cstddef>

#include "residua/workloads.hpp"

namespace residua::bench {

/// A matrix modulo a prime. `rank` is for the verifier.
struct ModpRankInput : WordModulus {
  ResidueMatrix entries;
  std::size_t rank;
};

/// A matrix over GF(2^n). `rank` is for the verifier.
struct BinaryRankInput : BinaryMatrix {
  std::size_t rank;
};

/// The answers are those of reduced_echelon_form and nullspace in the library.
namespace problems {

extern const Problem<RankInput, RationalMatrix> rref;
extern const Problem<RankInput, RationalMatrix> nullspace;
extern const Problem<ModpRankInput, ResidueMatrix> modp_rref;
extern const Problem<ModpRankInput, ResidueMatrix> modp_nullspace;
extern const Problem<BinaryRankInput, BinaryEntries> gf2n_rref;
extern const Problem<BinaryRankInput, BinaryEntries> gf2n_nullspace;

}  // namespace problems

}  // namespace residua::bench
