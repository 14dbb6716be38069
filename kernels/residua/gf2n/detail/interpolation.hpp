#pragma once

#include "residua/gf2n/detail/tables.hpp"

namespace residua::gf2n::detail {

/// Fills in Tables::interpolation and its maps; see simd/gf2n_interpolation_kernels.hpp. Requires
/// byte planes, a degree of 2 or a multiple of 4, and tables that can already multiply.
void add_interpolation(Tables& tables);

}  // namespace residua::gf2n::detail
