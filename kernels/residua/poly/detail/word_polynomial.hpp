#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>

#include "residua/multimod/primes.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::detail {

__extension__ using Int128 = __int128;

inline simd::Uint128 magnitude(Int128 value) {
  return value < 0 ? -value : value;
}

simd::Uint128 wide_gcd(simd::Uint128 a, simd::Uint128 b);

/// A view of a polynomial with coefficients of two machine words.
struct WordPolynomial {
  static constexpr int max_bits = 120;

  /// Copies the coefficients to `room`. If `bits` then exceeds max_bits, they are useless.
  WordPolynomial(std::span<const mpz_class> values, Int128* room);

  /// Writes the residue of each coefficient over 2^64. Requires a prime between 2^49 and 2^50.
  void reduce(const multimod::Field& field, std::uint64_t* residues) const;

  std::span<const Int128> coefficients;
  /// Those of the longest coefficient.
  int bits = 0;
};

/// The residue as a number from -p/2 to p/2.
inline std::int64_t balanced(std::uint64_t residue, std::uint64_t p) {
  return static_cast<std::int64_t>(residue - (p & -std::uint64_t{2 * residue > p}));
}

}  // namespace residua::detail
