#pragma once

#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// A proven bound on the binary logarithm of the determinant's magnitude, for a square matrix. It
/// is within a bit of the truth unless the matrix is badly conditioned, whereas Hadamard's bound is
/// too high by about a bit for each row. It costs less than an elimination modulo a 50-bit prime.
double determinant_bits(const IntegerMatrix& a, int threads);

}  // namespace residua::detail
