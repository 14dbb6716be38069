#pragma once

#include <cstddef>
#include <optional>

#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// Elimination modulo a power of 2 is compiled for entries of up to this many limbs.
inline constexpr std::size_t most_word_limbs = 10;

/// The limbs that hold, with its sign, a minor of at most `order` rows times 2^extra_bits, by
/// Hadamard's bound. Nothing if `order` steps on so many limbs, with `sides` right-hand sides,
/// would take longer than the primes.
std::optional<std::size_t> word_limbs_for(const IntegerMatrix& a, std::size_t order,
                                          std::size_t sides, std::size_t extra_bits);

}  // namespace residua::detail
