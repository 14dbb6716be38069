#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "residua/core/context.hpp"
#include "residua/linalg/detail/dixon/lifter.hpp"
#include "residua/multimod/fraction.hpp"

namespace residua::detail::dixon {

/// The X with A X = B, if there is one, where B is the given columns of b. Lifts until a fraction
/// is proven. `likely_bits` is the length that its parts are expected not to exceed; it affects
/// only the running time. Requires that A and B have a column.
std::optional<multimod::Fraction> search_solution(const Coefficients& a, const RadixMatrix& b,
                                                  std::span<const std::size_t> cols,
                                                  double likely_bits, const Context& context);

}  // namespace residua::detail::dixon
