#pragma once

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// The product a b. Requires shapes that fit.
IntegerMatrix integer_product(const IntegerMatrix& a, const IntegerMatrix& b,
                              const Context& context = {});

/// The methods that integer_product chooses from, besides digit_product.
IntegerMatrix classical_product(const IntegerMatrix& a, const IntegerMatrix& b,
                                const Context& context);
IntegerMatrix multimodular_product(const IntegerMatrix& a, const IntegerMatrix& b,
                                   const Context& context);

}  // namespace residua::detail
