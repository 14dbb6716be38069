#pragma once

#include <cstdint>

#include "residua/simd/modulus.hpp"

/// Division by a modulus without a division instruction.
namespace residua::simd::portable {

/// value mod p, by Barrett's method: the estimated quotient is short by at most 1.
inline std::uint64_t remainder(const Modulus& modulus, std::uint64_t value) {
  const auto quotient = static_cast<std::uint64_t>((Uint128{value} * modulus.barrett) >> 64);
  const std::uint64_t rest = value - quotient * modulus.p;
  return rest >= modulus.p ? rest - modulus.p : rest;
}

struct Division {
  std::uint64_t quotient;
  std::uint64_t remainder;
};

/// Requires value < p * 2^64. Möller and Granlund, "Improved division by invariant integers".
inline Division divide(const Modulus& modulus, Uint128 value) {
  const std::uint64_t divisor = modulus.p << modulus.shift;
  value <<= modulus.shift & 63;
  const Uint128 estimate = (value >> 64) * modulus.reciprocal + value;
  std::uint64_t quotient = static_cast<std::uint64_t>(estimate >> 64) + 1;
  std::uint64_t rest = static_cast<std::uint64_t>(value) - quotient * divisor;
  // This correction is needed about half the time, so a branch would be mispredicted.
  const std::uint64_t too_large = -std::uint64_t{rest > static_cast<std::uint64_t>(estimate)};
  quotient += too_large;
  rest += too_large & divisor;
  if (rest >= divisor) [[unlikely]] {
    ++quotient;
    rest -= divisor;
  }
  return {quotient, rest >> modulus.shift};
}

/// value mod p for any 128-bit value.
inline std::uint64_t wide_remainder(const Modulus& modulus, Uint128 value) {
  const std::uint64_t high = remainder(modulus, static_cast<std::uint64_t>(value >> 64));
  return divide(modulus, Uint128{high} << 64 | static_cast<std::uint64_t>(value)).remainder;
}

}  // namespace residua::simd::portable
