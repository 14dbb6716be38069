#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::gf_complete {

LibraryBuild describe_build();

/// Gauss-Jordan elimination in place, with multiply_region for each row operation, in the layout
/// that is fastest in a trial. For fields of 8, 16 and 32 bits.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

}  // namespace residua::bench::gf_complete
