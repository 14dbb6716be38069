#pragma once

#include <cstddef>
#include <optional>

#include "residua/core/context.hpp"
#include "residua/multimod/fraction.hpp"

/// Dixon's p-adic lifting, for systems [A B] in which A has `order` columns. It inverts once modulo
/// a prime of 14 bits. Then each digit of the solution costs two products of 16-bit matrices with
/// B's shape, where primes would each pay an elimination. The parts are in dixon/.
namespace residua::detail {

/// Whether lifting is faster than primes, given the max_bits of the system. A square matrix stands
/// for a system with one more column.
bool lifting_wins(const IntegerMatrix& system, std::size_t order, std::size_t bits);

/// The same for the determinant, where primes have only one integer to recover.
bool lifting_wins_determinant(const IntegerMatrix& a, std::size_t bits);

/// The X with A X = B for a square A, without a copy of the system. Nothing if lifting does not
/// win, or if A is singular modulo the first prime.
std::optional<multimod::Fraction> lift_square_system(const IntegerMatrix& a, const IntegerMatrix& b,
                                                     const Context& context);

}  // namespace residua::detail
