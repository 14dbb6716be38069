#pragma once

#include <vector>

#include "residua/bench.hpp"
#include "residua/core/rational_matrix.hpp"

/// Square matrices that may have hidden Jordan blocks, for the workloads `minpoly` and `jordan`.
namespace residua::bench {

/// Those of square_matrix_parameters, with `blocks` and `degree`.
std::vector<Parameter> block_matrix_parameters();
void check_block_matrix(const Point& point);

/// Without `blocks`, the numerators of square_matrix. With them, a block matrix is conjugated by a
/// random unimodular one, which makes it dense and its entries longer. A Jordan block has copies
/// of one random matrix with an irreducible characteristic polynomial on its diagonal, or zeros
/// for degree 1, and identity matrices above them. A random matrix fills the rest of the diagonal.
IntegerMatrix block_matrix(const Point& point, Random& random);

}  // namespace residua::bench
