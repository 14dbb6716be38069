#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/portable/division.hpp"

namespace residua::simd::portable {

/// Modular arithmetic on a vector of one residue, for any prime below 2^63.
///
/// This is the model of a `Lanes` type: the vector levels offer the same members with a greater
/// `width`, so that a kernel is written once. What a Vector holds is private to its level.
/// Operands and results are residues from 0 to p - 1.
template <class StoredWord>
struct ScalarLanes {
  using Word = StoredWord;
  using Vector = std::uint64_t;
  using Moduli = Modulus;
  static constexpr std::size_t width = 1;

  /// A factor that is used often, with Shoup's quotient floor(value * 2^64 / p).
  struct Multiplier {
    std::uint64_t value;
    std::uint64_t quotient;
  };

  /// One prime in all lanes.
  static Moduli moduli(const Modulus& prime) { return prime; }
  /// `width` primes, one for each lane.
  static Moduli lane_moduli(const Modulus* primes) { return *primes; }

  static Vector broadcast(std::uint64_t value) { return value; }
  /// These touch only the first `count` words, 1 to `width`. Other lanes are loaded as 0.
  static Vector load(const Word* from, std::size_t /*count*/ = width) { return *from; }
  static void store(Word* to, Vector value, std::size_t /*count*/ = width) {
    *to = static_cast<Word>(value);
  }

  /// A bit for each lane, set where it is 0.
  static unsigned zero_lanes(Vector value) { return value == 0 ? 1 : 0; }

  static Vector add(Vector a, Vector b, const Moduli& m) { return below_p(a + b, m); }
  static Vector subtract(Vector a, Vector b, const Moduli& m) { return below_p(a + m.p - b, m); }
  static Vector multiply(Vector a, Vector b, const Moduli& m) {
    return divide(m, Uint128{a} * b).remainder;
  }

  static Multiplier prepare(Vector value, const Moduli& m) {
    return {value, divide(m, Uint128{value} << 64).quotient};
  }
  static Vector multiply(Vector x, const Multiplier& factor, const Moduli& m) {
    const auto quotient = static_cast<std::uint64_t>((Uint128{x} * factor.quotient) >> 64);
    return below_p(x * factor.value - quotient * m.p, m);
  }

  /// Requires value < 2p.
  static Vector below_p(Vector value, const Moduli& m) {
    return value - m.p < value ? value - m.p : value;
  }
};

using Lanes50 = ScalarLanes<std::uint64_t>;

}  // namespace residua::simd::portable
