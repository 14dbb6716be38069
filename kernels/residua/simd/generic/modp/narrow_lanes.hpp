#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "residua/simd/generic/lane_vector.hpp"

namespace residua::simd::generic {

/// The high halves of the products of unsigned lanes.
template <class R, class Lane>
LaneVector<R, Lane> multiply_high(LaneVector<R, Lane> a, LaneVector<R, Lane> b) {
  using U64 = typename R::U64;
  if constexpr (sizeof(Lane) == 2) {
    return R::multiply_high(a, b);
  } else if constexpr (sizeof(Lane) == 4) {
    return R::high_halves(R::multiply_halves(U64(a), U64(b)),
                          R::multiply_halves(U64(a) >> 32, U64(b) >> 32));
  } else {
    const U64 left = R::multiply_halves(a >> 32, b) + (R::multiply_halves(a, b) >> 32);
    const U64 right = R::multiply_halves(a, b >> 32) + (left & 0xffffffff);
    return R::multiply_halves(a >> 32, b >> 32) + (left >> 32) + (right >> 32);
  }
}

/// Residues of 8, 16 or 32 bits that fill their lanes, modulo any prime that fits.
template <class R, class StoredWord>
struct NarrowLanes {
  using Word = StoredWord;
  using Vector = LaneVector<R, Word>;
  using Moduli = Vector;
  using U16 = typename R::U16;
  using U64 = typename R::U64;
  static constexpr std::size_t width = lane_count<R, Word>;
  static constexpr int bits = 8 * sizeof(Word);

  struct Multiplier {
    Vector first;
    Vector second;
  };

  static Moduli moduli(const Modulus& prime) { return splat<R, Word>(prime.p); }
  static Vector load(const Word* from, std::size_t count) {
    return R::template load<Word>(from, count);
  }
  static void store(Word* to, Vector value, std::size_t count) {
    R::template store<Word>(to, value, count);
  }

  static Vector subtract(Vector a, Vector b, Moduli p) {
    const Vector rest = a - b;
    if constexpr (R::bytes == 64) {
      return a < b ? rest + p : rest;
    } else if constexpr (bits == 32) {
      // Without mask registers, a choice costs more than these.
      return rest + (p & ~Vector((a > b ? a : b) == a));
    } else {
      const Vector more = R::saturated_sum(a, p - b);
      return more < rest ? more : rest;
    }
  }
  /// A sum could wrap around; this cannot.
  static Vector add(Vector a, Vector b, Moduli p) { return subtract(a, p - b, p); }

  static Multiplier multiplier(Word a, const Modulus& prime) {
    const std::uint64_t p = prime.p;
    // a / p as a fraction of 32 or 16 bits, rounded down without a division. It can be short by 1
    // with 32 bits, or modulo 2.
    const auto fraction =
        static_cast<std::uint64_t>((Uint128{a} * prime.barrett) >> (bits == 32 ? 32 : 48));
    if constexpr (bits == 8) {
      // In 16-bit lanes: a / p rounded up, or 1 for 0, and p.
      return {Vector(splat<R, std::uint16_t>(fraction + 1)), Vector(splat<R, std::uint16_t>(p))};
    } else {
      // Montgomery's form of a, and that over p modulo 2^bits. Modulo 2 there is no such form, but
      // a second factor of 2^(bits - 1) makes `multiply` give -x, which is x.
      const std::uint64_t rest = (std::uint64_t{a} << bits) - fraction * p;
      const std::uint64_t form = rest < p ? rest : rest - p;
      const std::uint64_t over_p =
          p == 2 ? std::uint64_t{a} << (bits - 1) : form * prime.montgomery;
      return {splat<R, Word>(form), splat<R, Word>(over_p)};
    }
  }

  static Vector multiply(Vector x, const Multiplier& a, Moduli p) {
    if constexpr (bits == 8) {
      // The fractional part of x a / p is too large by at most x / 2^16 < 1 / p, so p times it
      // rounds down to the remainder. Lemire, Kaser and Kurz, "Faster remainder by direct
      // computation".
      const U16 even = R::multiply_high((U16(x) & 0xff) * U16(a.first), U16(a.second));
      const U16 odd = R::multiply_high((U16(x) >> 8) * U16(a.first), U16(a.second));
      return Vector(even | odd << 8);
    } else {
      // The two products agree in their low halves, and both high halves are below p.
      return subtract(multiply_high<R, Word>(x, a.first), multiply_high<R, Word>(x * a.second, p),
                      p);
    }
  }

  /// Requires size <= max_dot_terms, so that no lane overflows.
  static Uint128 dot(const Modulus& /*prime*/, const Word* x, const Word* y, std::size_t size) {
    using Sum = std::conditional_t<bits == 32, std::uint64_t, std::uint32_t>;
    using Sums = LaneVector<R, Sum>;
    Sums low = {};
    Sums high = {};
    in_runs<width>(size, [&](std::size_t i, std::size_t count) {
      const Vector a = load(x + i, count);
      const Vector b = load(y + i, count);
      if constexpr (bits == 8) {
        low += halves_added(Sums((U16(a) & 0xff) * (U16(b) & 0xff)));
        low += halves_added(Sums((U16(a) >> 8) * (U16(b) >> 8)));
      } else {
        low += halves_added(Sums(a * b));
        high += halves_added(Sums(multiply_high<R, Word>(a, b)));
      }
    });
    return sum_of_lanes<R, Sum>(low) + (sum_of_lanes<R, Sum>(high) << bits);
  }

 private:
  template <class Sums>
  static Sums halves_added(Sums pairs) {
    constexpr int half = 4 * sizeof(pairs[0]);
    return (pairs >> half) + (pairs << half >> half);
  }
};

/// out = values mod p by Barrett's method, whose quotient is short by at most 1.
template <class R, class Word, class Dividend>
void reduce_run(const Modulus& prime, const Dividend* values, Word* out, std::size_t size) {
  const auto p = splat<R, Dividend>(prime.p);
  const auto reciprocal = splat<R, Dividend>(prime.barrett >> (64 - 8 * sizeof(Dividend)));
  in_runs<lane_count<R, Dividend>>(size, [&](std::size_t i, std::size_t count) {
    const auto x = R::template load<Dividend>(values + i, count);
    const auto rest = x - multiply_high<R, Dividend>(x, reciprocal) * p;
    const auto less = rest - p;
    R::template store<Dividend>(out + i, less < rest ? less : rest, count);
  });
}

}  // namespace residua::simd::generic
