#pragma once

#include "residua/workloads/echelon.hpp"

namespace residua::bench::ntl {

// NTL has no reduced echelon form. Its kernels are those of the rows, so it gets the transpose.

/// NTL::image with its transformation, whose first rows are a basis.
Job<RationalMatrix> integer_nullspace(const RankInput& input, const Context& context);

/// NTL::kernel on the same types as the inverses.
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

}  // namespace residua::bench::ntl
