#pragma once

#include "residua/workloads/echelon.hpp"

namespace residua::bench::flint {

/// fmpz_mat_rref_mul or fmpz_mat_rref_fflu, by trial. Clearing fractions row by row is timed, and
/// so is cancelling the common factor.
Job<RationalMatrix> rational_rref(const RankInput& input, const Context& context);

/// fmpz_mat_nullspace, or either of those two followed by a copy of the basis, by trial.
Job<RationalMatrix> rational_nullspace(const RankInput& input, const Context& context);

/// nmod_mat_rref works in place, so a copy of the input is timed.
Job<ResidueMatrix> modp_rref(const ModpRankInput& input, const Context& context);
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);

/// On the same types as gf2n_inverse.
Job<BinaryEntries> gf2n_rref(const BinaryRankInput& input, const Context& context);
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

}  // namespace residua::bench::flint
