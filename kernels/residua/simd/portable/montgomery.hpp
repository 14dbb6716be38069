#pragma once

#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd::portable {

/// 1/odd modulo 2^64. The first guess has five correct bits, and each of Newton's steps doubles
/// them.
inline std::uint64_t invert_odd_word(std::uint64_t odd) {
  std::uint64_t inverse = (3 * odd) ^ 2;
  for (int bits = 5; bits < 64; bits *= 2) {
    inverse *= 2 - odd * inverse;
  }
  return inverse;
}

/// The residue of value / 2^64, by Montgomery's method. Requires an odd p and value < p * 2^64.
inline std::uint64_t montgomery_reduce(const Modulus& modulus, Uint128 value) {
  const std::uint64_t multiple = static_cast<std::uint64_t>(value) * modulus.montgomery;
  const auto excess = static_cast<std::uint64_t>((Uint128{multiple} * modulus.p) >> 64);
  const auto high = static_cast<std::uint64_t>(value >> 64);
  return high - excess + (high < excess ? modulus.p : 0);
}

}  // namespace residua::simd::portable
