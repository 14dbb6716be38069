#pragma once

#include <cstddef>
#include <optional>

#include "residua/core/context.hpp"
#include "residua/multimod/fraction.hpp"

/// Dixon's p-adic lifting, for systems [A B] in which A has `order` columns. It inverts once, and
/// then pays two products with B's shape for every 50 bits, where primes would each pay an
/// elimination.
namespace residua::detail {

/// Whether the entries are short enough for lifting, and B is narrow enough for it to be faster.
/// A square matrix stands for a system with one more column.
bool lifting_wins(const IntegerMatrix& system, std::size_t order);

/// The X with A X = B, if there is one. Requires entries that lifting_wins accepts, that the first
/// `order` rows of A are independent, and a bound on the minors of those rows of the system.
std::optional<multimod::Fraction> solve_by_lifting(const IntegerMatrix& system, std::size_t order,
                                                   double bound_bits, const Context& context);

}  // namespace residua::detail
