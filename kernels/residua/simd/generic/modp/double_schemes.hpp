#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "residua/simd/generic/lane_vector.hpp"

/// Schemes for ProductTiles that sum products of signed integers in doubles, at one FMA for each.
/// The sums are exact up to 2^53 in size.
namespace residua::simd::generic {

template <class Registers>
struct OnDoubles {
  using R = Registers;
  using U64 = typename R::U64;
  using Doubles = LaneVector<R, double>;
  /// The bits of a double.
  using Entry = std::uint64_t;

  static constexpr std::size_t rows = 6;
  static constexpr std::size_t group = 1;

  /// Adding this rounds a number below 2^51 in size to an integer, whose two's complement is then
  /// in the low bits of the sum.
  static constexpr double rounder = 0x1.8p52;

  /// Not a sum with 0, which would cost an addition.
  static Doubles spread(double value) { return value - Doubles{}; }

  static Doubles broadcast(const Entry* one) {
    double value = 0;
    std::memcpy(&value, one, sizeof value);
    return spread(value);
  }

  /// Requires lanes below 2^52.
  static Doubles difference(U64 lanes, double subtrahend) {
    return Doubles(lanes | U64(spread(0x1p52))) - (0x1p52 + subtrahend);
  }
};

/// Residues centred to at most p/2 in size. With primes of 23, 24 and 25 bits, a sum has room for
/// 512, 128 and 32 terms, and is then folded back below p.
template <class R>
struct DoubleScheme : OnDoubles<R> {
  using Base = OnDoubles<R>;
  using Base::rounder;
  using Base::spread;
  using Word = std::uint32_t;
  using Lane = std::uint32_t;
  using U32 = typename R::U32;
  using U64 = typename R::U64;
  using Doubles = typename Base::Doubles;

  /// The columns in the low and in the high halves of 64-bit lanes.
  struct Columns {
    Doubles even;
    Doubles odd;
  };
  using Sum = Columns;

  static constexpr std::uint64_t max_prime = 1 << 25;
  static constexpr std::size_t max_depth = 256;
  static constexpr std::size_t vectors = R::bytes / 32;

  explicit DoubleScheme(const Modulus& prime)
      : p(splat<R, Lane>(prime.p)),
        minus_p(spread(-static_cast<double>(prime.p))),
        reciprocal(spread(1 / static_cast<double>(prime.p))),
        half(static_cast<double>(prime.p >> 1)),
        steps_to_fold(prime.p >> 23 == 0 ? 512 : std::size_t{1} << (2 * prime.shift - 73)) {}

  U64 encode_a(U64 residues) const {
    return U64(Base::difference(U64(plus_half(U32(residues))) & 0xffffffff, half));
  }
  Columns encode_b(const U32* one) const {
    const auto pairs = U64(plus_half(*one));
    return {Base::difference(pairs & 0xffffffff, half), Base::difference(pairs >> 32, half)};
  }

  static Sum step(const Sum& sum, Doubles a, const Columns& b) {
    return {R::fused(a, b.even, sum.even), R::fused(a, b.odd, sum.odd)};
  }
  Sum fold(const Sum& sum) const { return {small_remainder(sum.even), small_remainder(sum.odd)}; }

  U32 finish(const Sum& sum) const {
    const Sum small = fold(sum);
    const auto rest =
        U32((U64(small.even + rounder) & 0xffffffff) | U64(small.odd + rounder) << 32);
    const U32 more = rest + p;
    return more < rest ? more : rest;
  }

  U32 plus_half(U32 residues) const {
    const U32 sum = residues + (p >> 1);
    const U32 less = sum - p;
    return less < sum ? less : sum;
  }

  /// The quotient is below 2^32, so its estimate is close and leaves less than p in size.
  Doubles small_remainder(Doubles sum) const {
    return R::fused(R::fused(sum, reciprocal, spread(rounder)) - rounder, minus_p, sum);
  }

  U32 p;
  Doubles minus_p;
  Doubles reciprocal;
  double half;
  std::size_t steps_to_fold;
};

/// Toom's five products for three digits of 21 bits, for primes from 2^24 to 2^63. A centred
/// residue has digits of at most 2^20 in size. As a polynomial, it is at most 7 * 2^20 at the
/// points 0, 1, -1, 2 and infinity, so 128 terms fit.
template <class R>
struct ToomScheme : OnDoubles<R> {
  using Base = OnDoubles<R>;
  using Word = std::uint64_t;
  using Lane = std::uint64_t;
  using U64 = typename R::U64;
  using Columns = typename Base::Doubles;
  using Sum = Columns;
  __extension__ using Int128 = __int128;

  static constexpr std::uint64_t max_prime = ~std::uint64_t{0} >> 1;
  static constexpr std::size_t max_depth = 128;
  static constexpr std::size_t vectors = R::bytes / 16;
  static constexpr std::size_t planes = 5;

  explicit ToomScheme(const Modulus& prime) : p(prime.p), montgomery(prime.montgomery) {
    // Six times Lagrange's polynomials for the five points, at the radix.
    constexpr Int128 x = 1 << 21;
    constexpr Int128 lagrange[planes] = {3 * (x * x - 1) * (x - 2), -3 * x * (x + 1) * (x - 2),
                                         -x * (x - 1) * (x - 2), x * (x * x - 1),
                                         6 * x * (x * x - 1) * (x - 2)};
    const std::uint64_t sixth = p % 6 == 5 ? p / 6 + 1 : p - p / 6;
    const auto once = static_cast<std::uint64_t>((Uint128{sixth} << 64) % p);
    const auto twice = static_cast<std::uint64_t>((Uint128{once} << 64) % p);
    const auto thrice = static_cast<std::int64_t>((Uint128{twice} << 64) % p);
    for (std::size_t plane = 0; plane < planes; ++plane) {
      weights[plane] = over_word(Int128{over_word(lagrange[plane])} * thrice);
    }
  }

  U64 encode_a(U64 residues, std::size_t plane) const { return U64(encode_b(&residues, plane)); }

  Columns encode_b(const U64* one, std::size_t plane) const {
    using I64 = LaneVector<R, std::int64_t>;
    constexpr std::uint64_t digit = (1 << 21) - 1;
    // With 2^20 added to each digit of the centred residue, all are positive.
    constexpr std::uint64_t bias = (1ULL << 20) + (1ULL << 41) + (1ULL << 62);
    const U64 biased = *one + bias - (U64(I64(*one) > static_cast<std::int64_t>(p / 2)) & p);
    const Columns low = Base::difference(biased & digit, 0x1p20);
    const Columns middle = Base::difference(biased >> 21 & digit, 0x1p20);
    const Columns high = Base::difference(biased >> 42, 0x1p20);
    const Columns values[planes] = {low, low + high + middle, low + high - middle,
                                    low + 2 * (middle + 2 * high), high};
    return values[plane];
  }

  static Sum step(Sum sum, Columns a, Columns b) { return R::fused(a, b, sum); }

  U64 finish(const Sum* sums) const {
    U64 residues = {};
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < lane_count<R, Lane>; ++lane) {
      Int128 total = 0;
#pragma GCC unroll 8
      for (std::size_t plane = 0; plane < planes; ++plane) {
        total += Int128{static_cast<std::int64_t>(sums[plane][lane])} * weights[plane];
      }
      residues[lane] = over_word(total);
    }
    return residues + (-(residues >> 63) & p);
  }

  /// value / 2^64 modulo p by Montgomery's method, less than p in size if value is below 2^63 p.
  std::int64_t over_word(Int128 value) const {
    const auto multiple = static_cast<std::int64_t>(static_cast<std::uint64_t>(value) * montgomery);
    const Int128 excess = Int128{multiple} * static_cast<std::int64_t>(p);
    return static_cast<std::int64_t>(value >> 64) - static_cast<std::int64_t>(excess >> 64);
  }

  std::uint64_t p;
  std::uint64_t montgomery;
  /// What each plane's sum counts for, times 2^64.
  std::int64_t weights[planes] = {};
};

}  // namespace residua::simd::generic
