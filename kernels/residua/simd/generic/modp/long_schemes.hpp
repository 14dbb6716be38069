#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/modp/double_schemes.hpp"

/// Schemes for ProductTiles on doubles, for residues of 64 bits.
namespace residua::simd::generic {

/// Keeps the rounding errors of a sum of products in a second sum. For a prime of n bits, `high`
/// starts from 1.5 * 2^(n + 52), where doubles lie 2^n apart, and stays there for 2^(53 - n)
/// products of centred residues. Their errors add up to at most 2^52.
template <class R>
struct CompensatedScheme : OnDoubles<R> {
  using Base = OnDoubles<R>;
  using Word = std::uint64_t;
  using Lane = std::uint64_t;
  using U64 = typename R::U64;
  using Doubles = typename Base::Doubles;
  using Columns = Doubles;

  struct Sum {
    Doubles high;
    Doubles low;
  };

  static constexpr std::uint64_t max_prime = std::uint64_t{1} << tuned_prime_bits;
  static constexpr std::size_t max_depth = 256;
  static constexpr std::size_t rows = 3;
  static constexpr std::size_t vectors = R::bytes / 16;

  explicit CompensatedScheme(const Modulus& prime)
      : Base(prime),
        empty_sum{Base::spread(Base::rounder * static_cast<double>(1LL << (64 - prime.shift))), {}},
        steps_to_fold(std::size_t{1} << (prime.shift - 11)) {}

  U64 encode_a(U64 residues) const { return U64(this->centred(residues)); }
  Columns encode_b(const U64* one) const { return this->centred(*one); }

  static Sum step(const Sum& sum, Doubles a, Doubles b) {
    const Doubles high = R::fused(a, b, sum.high);
    return {high, sum.low + R::fused(a, b, sum.high - high)};
  }

  /// The quotient is below 2^51 and off by about 1 at most, which leaves about p in `low`.
  Sum fold(const Sum& sum) const {
    const Doubles high = sum.high - empty_sum.high;
    const Doubles rest = R::fused(this->quotient(high + sum.low), this->minus_p, high);
    return {empty_sum.high, sum.low + rest};
  }

  U64 finish(const Sum& sum) const {
    return this->residue_bits(this->small_remainder(fold(sum).low)) & (max_prime - 1);
  }

  Sum empty_sum;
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
  static constexpr std::size_t rows = 6;
  static constexpr std::size_t vectors = R::bytes / 16;
  static constexpr std::size_t planes = 5;

  explicit ToomScheme(const Modulus& prime)
      : Base(prime), p(prime.p), montgomery(prime.montgomery) {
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
