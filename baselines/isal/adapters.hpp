#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::isal {

LibraryBuild describe_build();

/// gf_invert_matrix, after the copy that it needs since it destroys its input. Requires a
/// nonsingular matrix. Throws Unsupported for any polynomial but 0x11d.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

}  // namespace residua::bench::isal
