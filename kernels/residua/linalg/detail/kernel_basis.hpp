#pragma once

#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/detail/echelon.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/multimod/fraction.hpp"

namespace residua::detail {

/// The reduced row echelon form or the basis of the nullspace, as in linalg.hpp.
multimod::Fraction echelon_answer(EchelonAnswer wanted, const IntegerMatrix& a,
                                  const Context& context);

/// A basis of the x with a x = 0. Each vector is primitive.
std::vector<IntegerVector> kernel_basis(const IntegerMatrix& a, const Context& context = {});

}  // namespace residua::detail
