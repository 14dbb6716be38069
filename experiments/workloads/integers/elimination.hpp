#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/core/rational_matrix.hpp"

/// Plain Gaussian elimination modulo a prime, for generators and verifiers. The kernels are left
/// out of it, so that a change in them can change neither an input nor a verdict.
namespace residua::bench {

inline constexpr std::uint32_t largest_check_prime = (std::uint32_t{1} << 31) - 1;

/// A prime of 31 bits. It is not drawn from the experiment's seed, so no input can depend on it.
std::uint32_t random_check_prime();

struct Eliminated {
  /// Never above the rank over Q, and very likely equal to it.
  std::size_t rank = 0;
  /// That of a square matrix, from 0 to prime - 1.
  std::uint32_t determinant = 1;
};

/// Requires a prime up to largest_check_prime.
Eliminated eliminate_modulo(const IntegerMatrix& a, std::uint32_t prime);

}  // namespace residua::bench
