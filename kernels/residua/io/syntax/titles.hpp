#pragma once

#include "residua/io/detail/source.hpp"

namespace residua::io::detail {

/// Gives a notice if a title above `matrix` states another size or another field, as Julia's
/// "3×3 Matrix{Int64}:" and FLINT's "<2 x 2 integer matrix mod 7>" can.
void check_titles(const RationalMatrix& matrix, const Source& source);

}  // namespace residua::io::detail
