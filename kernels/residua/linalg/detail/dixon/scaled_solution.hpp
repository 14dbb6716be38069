#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <span>

#include "residua/linalg/detail/dixon/lifter.hpp"

namespace residua::detail::dixon {

/// Integers that are congruent to `factor` times the lifters' columns, side by side, modulo the
/// `modulus` of `words` words. They are positive, and at most two limbs longer than that.
IntegerMatrix scaled_solution(const Coefficients& a, std::span<const Lifter> lifters,
                              std::size_t words, const mpz_class& modulus, const mpz_class& factor,
                              int threads);

}  // namespace residua::detail::dixon
