#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::m4rie {

LibraryBuild describe_build();

/// Whichever of M4RIE's eliminations is the fastest on this matrix, in a trial that is not timed.
/// For one bit, M4RI's mzd_inv_m4ri. Requires a nonsingular matrix. Throws Unsupported above 16
/// bits.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

}  // namespace residua::bench::m4rie
