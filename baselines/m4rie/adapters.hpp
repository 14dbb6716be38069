#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::m4rie {

LibraryBuild describe_build();

/// Whichever of M4RIE's eliminations is the fastest on this matrix, in a trial that is not timed.
/// For one bit, M4RI's mzd_inv_m4ri. Requires a nonsingular matrix. Throws Unsupported above 16
/// bits.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

// Both throw Unsupported above 16 bits. The routines work in place, so a copy of the input is
// timed.

/// The fastest of M4RIE's eliminations in a trial, or of M4RI's for one bit.
Job<BinaryEntries> gf2n_rref(const BinaryRankInput& input, const Context& context);

/// M4RIE has no nullspace, so this times the echelon form, which holds the same numbers. For one
/// bit, M4RI's mzd_kernel_left_pluq takes part in the trial.
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

}  // namespace residua::bench::m4rie
