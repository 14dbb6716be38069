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

/// The columns of the nullspace as in linalg.hpp, in that order, each scaled to be primitive.
std::vector<IntegerVector> kernel_basis(const IntegerMatrix& a, const Context& context = {});

}  // namespace residua::detail
