#pragma once

#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::modp::detail {

struct KnownPrime {};

/// Requires 2 <= p. Division works for any such p; `montgomery` means something only for odd p.
simd::Modulus make_modulus(std::uint64_t p);

/// value mod p, by Barrett's method: the estimated quotient is short by at most 1.
inline std::uint64_t remainder(const simd::Modulus& modulus, std::uint64_t value) {
  const auto quotient = static_cast<std::uint64_t>((simd::Uint128{value} * modulus.barrett) >> 64);
  const std::uint64_t rest = value - quotient * modulus.p;
  return rest >= modulus.p ? rest - modulus.p : rest;
}

struct Division {
  std::uint64_t quotient;
  std::uint64_t remainder;
};

/// Requires value < p * 2^64. Möller and Granlund, "Improved division by invariant integers".
inline Division divide(const simd::Modulus& modulus, simd::Uint128 value) {
  const std::uint64_t divisor = modulus.p << modulus.shift;
  value <<= modulus.shift & 63;
  const simd::Uint128 estimate = (value >> 64) * modulus.reciprocal + value;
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
inline std::uint64_t wide_remainder(const simd::Modulus& modulus, simd::Uint128 value) {
  const std::uint64_t high = remainder(modulus, static_cast<std::uint64_t>(value >> 64));
  return divide(modulus, simd::Uint128{high} << 64 | static_cast<std::uint64_t>(value)).remainder;
}

/// Requires a < p < 2^63 with p prime. Throws NoSolution if a is 0.
std::uint64_t invert(const simd::Modulus& modulus, std::uint64_t a);

/// Requires base < p.
std::uint64_t power(const simd::Modulus& modulus, std::uint64_t base, std::uint64_t exponent);

}  // namespace residua::modp::detail
