#pragma once

#include <cstdint>

namespace residua::simd {

__extension__ using Uint128 = unsigned __int128;

/// Primes below 2^tuned_prime_bits leave two spare bits in a 52-bit IFMA operand or a double.
inline constexpr int tuned_prime_bits = 50;

/// A prime below 2^63 with the constants that replace division by it. Plain data, so that
/// micro-kernels can take it.
struct Modulus {
  std::uint64_t p;
  std::uint64_t barrett;     ///< floor((2^64 - 1) / p)
  std::uint64_t montgomery;  ///< 1/p modulo 2^64, for odd p
  std::uint64_t reciprocal;  ///< floor((2^128 - 1) / (p << shift)) - 2^64
  int shift;                 ///< the number of leading zeros of p
};

}  // namespace residua::simd
