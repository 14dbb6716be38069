#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "residua/simd/generic/lane_vector.hpp"

/// Schemes for ProductTiles that sum products of signed integers in doubles, at one FMA for each.
/// The sums are exact up to 2^53 in size. A *centred* residue is less than p/2 in size.
namespace residua::simd::generic {

template <class Registers>
struct OnDoubles {
  using R = Registers;
  using U64 = typename R::U64;
  using Doubles = LaneVector<R, double>;
  /// The bits of a double.
  using Entry = std::uint64_t;

  static constexpr std::size_t group = 1;

  /// Adding this rounds a number below 2^51 in size to an integer, whose two's complement is then
  /// in the low bits of the sum.
  static constexpr double rounder = 0x1.8p52;

  explicit OnDoubles(const Modulus& prime)
      : minus_p(spread(-static_cast<double>(static_cast<std::int64_t>(prime.p)))),
        reciprocal(spread(1 / static_cast<double>(static_cast<std::int64_t>(prime.p)))) {}

  /// Not a sum with 0, which would cost an addition.
  static Doubles spread(double value) { return value - Doubles{}; }

  static Doubles broadcast(const Entry* one) {
    double value = 0;
    std::memcpy(&value, one, sizeof value);
    return spread(value);
  }

  /// Requires lanes below 2^52, and an integer from 0 to 2^52.
  static Doubles difference(U64 lanes, double subtrahend) {
    return Doubles(lanes | U64(spread(0x1p52))) - (0x1p52 + subtrahend);
  }

  Doubles centred(U64 residues) const {
    const Doubles value = difference(residues, 0);
    return value + Doubles(U64(value > -0.5 * minus_p) & U64(minus_p));
  }

  /// The nearest integer to value / p, or next to it. Requires that it is below 2^51 in size.
  Doubles quotient(Doubles value) const {
    return R::fused(value, reciprocal, spread(rounder)) - rounder;
  }

  /// Less than p in size, if the quotient is below 2^50.
  Doubles small_remainder(Doubles value) const { return R::fused(quotient(value), minus_p, value); }

  /// The residue of a number that is less than p in size, in the low 51 bits.
  U64 residue_bits(Doubles small) const {
    return U64(small + rounder - Doubles(U64(small < 0) & U64(minus_p)));
  }

  Doubles minus_p;
  Doubles reciprocal;
};

/// Residues of 32 bits, of which a register makes two of doubles.
template <class R>
struct DoublePairs : OnDoubles<R> {
  using Base = OnDoubles<R>;
  using Base::Base;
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

  static constexpr std::size_t rows = 6;
  static constexpr std::size_t vectors = R::bytes / 32;

  static Sum step(const Sum& sum, Doubles a, const Columns& b) {
    return {R::fused(a, b.even, sum.even), R::fused(a, b.odd, sum.odd)};
  }
};

/// One product of centred residues for a term. With primes of 23, 24 and 25 bits, a sum has room
/// for 512, 128 and 32 terms, and is then folded back below p.
template <class R>
struct DoubleScheme : DoublePairs<R> {
  using Base = DoublePairs<R>;
  using U32 = typename R::U32;
  using U64 = typename R::U64;
  using Sum = typename Base::Sum;

  static constexpr std::uint64_t max_prime = 1 << 25;
  static constexpr std::size_t max_depth = 256;

  explicit DoubleScheme(const Modulus& prime)
      : Base(prime),
        p(splat<R, std::uint32_t>(prime.p)),
        half(static_cast<std::uint32_t>(prime.p / 2)),
        steps_to_fold(prime.p >> 23 == 0 ? 512 : std::size_t{1} << (2 * prime.shift - 73)) {}

  U64 encode_a(U64 residues) const { return U64(this->centred(residues)); }
  Sum encode_b(const U32* one) const {
    const U32 more = *one + (p >> 1);
    const U32 less = more - p;
    const auto pairs = U64(less < more ? less : more);
    return {Base::difference(pairs & 0xffffffff, half), Base::difference(pairs >> 32, half)};
  }

  Sum fold(const Sum& sum) const {
    return {this->small_remainder(sum.even), this->small_remainder(sum.odd)};
  }

  U32 finish(const Sum& sum) const {
    const Sum small = fold(sum);
    const U32 rest = R::low_halves(U64(small.even + Base::rounder), U64(small.odd + Base::rounder));
    const U32 more = rest + p;
    return more < rest ? more : rest;
  }

  U32 p;
  double half;
  std::size_t steps_to_fold;
};

/// Two products for a term: a is cut into two digits of at most 2^15 in size, and b is centred. So
/// 128 terms fit.
template <class R>
struct SplitDoubleScheme : DoublePairs<R> {
  using Base = DoublePairs<R>;
  using Base::Base;
  using U32 = typename R::U32;
  using U64 = typename R::U64;
  using Doubles = typename Base::Doubles;
  using Sum = typename Base::Sum;

  static constexpr std::uint64_t max_prime = 0xffffffff;
  static constexpr std::size_t max_depth = 128;
  static constexpr std::size_t planes = 2;
  static constexpr double radix = 0x1p16;

  U64 encode_a(U64 residues, std::size_t plane) const {
    const Doubles value = this->centred(residues);
    const Doubles high = value * (1 / radix) + Base::rounder - Base::rounder;
    return U64(plane == 0 ? value - high * radix : high);
  }
  Sum encode_b(const U32* one, std::size_t /*plane*/) const {
    return {this->centred(U64(*one) & 0xffffffff), this->centred(U64(*one) >> 32)};
  }

  U32 finish(const Sum* sums) const {
    return R::low_halves(joined(sums[0].even, sums[1].even), joined(sums[0].odd, sums[1].odd));
  }
  U64 joined(Doubles low, Doubles high) const {
    const Doubles sum = this->small_remainder(low) + this->small_remainder(high) * radix;
    return this->residue_bits(this->small_remainder(sum));
  }
};

}  // namespace residua::simd::generic
