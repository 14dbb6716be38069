#pragma once

#include "baselines/binary_matrix.hpp"
#include "baselines/job.hpp"

namespace residua::baselines::ntl {

/// NTL::inv on a mat_GF2E, or on a mat_GF2 for one bit. Requires a nonsingular matrix.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

}  // namespace residua::baselines::ntl
