#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "residua/simd/generic/modp/narrow_lanes.hpp"

/// Schemes for ProductTiles that sum signed products of short residues in 32-bit lanes.
namespace residua::simd::generic {

template <class Registers, class StoredWord>
struct ShortScheme {
  using R = Registers;
  using Word = StoredWord;
  using Lane = std::uint32_t;
  using U16 = typename R::U16;
  using U32 = typename R::U32;
  using Sum = typename R::I32;
  using Columns = Sum;
  using Floats = LaneVector<R, float>;

  /// 24 sums in 32 registers, or 12 in 16.
  static constexpr std::size_t rows = 6;
  static constexpr std::size_t vectors = R::bytes / 16;

  explicit ShortScheme(const Modulus& prime)
      : p(splat<R, Lane>(prime.p)),
        short_p(splat<R, std::uint16_t>(prime.p)),
        reciprocal(splat<R, float>(1.0F / static_cast<float>(prime.p))) {}

  static Sum broadcast(const void* entries) {
    std::int32_t lane = 0;
    std::memcpy(&lane, entries, sizeof lane);
    return splat<R, std::int32_t>(lane);
  }

  static Sum step(Sum sum, Sum a, Sum b) { return R::add_pair_products(sum, a, b); }

  /// Requires |sum| < 2^20 p. Three roundings then move the quotient by less than 1/4, so the
  /// nearest integer leaves a remainder between -p and p.
  U32 finish(Sum sum) const {
    const Sum quotient = R::nearest(__builtin_convertvector(sum, Floats) * reciprocal);
    const U32 rest = U32(sum) - U32(quotient) * p;
    const U32 more = rest + p;
    return more < rest ? more : rest;
  }

  /// 16-bit residues as signed numbers of at most p/2.
  U16 centred(U16 residues) const {
    return residues > short_p >> 1 ? residues - short_p : residues;
  }

  U32 p;
  U16 short_p;
  Floats reciprocal;
};

/// Two terms to a lane. Each is below 2^22, so 512 of them fit.
template <class R, class Word>
struct PairScheme : ShortScheme<R, Word> {
  using Base = ShortScheme<R, Word>;
  using Base::Base;
  using Entry = std::uint16_t;
  using U16 = typename R::U16;

  static constexpr std::uint64_t max_prime = 4095;
  static constexpr std::size_t max_depth = 512;
  static constexpr std::size_t group = 2;

  U16 encode_a(U16 residues) const { return this->centred(residues); }
  typename Base::Columns encode_b(const typename R::U32* two) const {
    return typename Base::Columns(this->centred(U16(two[0] | two[1] << 16)));
  }
};

/// One term to a lane: with a = low + 256 high, it is low b + high (256 b mod p). The digits are
/// at most 128 and the residues at most 32760 in size, so 256 terms fit.
template <class R>
struct SplitScheme : ShortScheme<R, std::uint16_t> {
  using Base = ShortScheme<R, std::uint16_t>;
  using Lanes = NarrowLanes<R, std::uint16_t>;
  using Entry = std::uint32_t;
  using U16 = typename R::U16;
  using U32 = typename R::U32;
  using I32 = typename R::I32;

  static constexpr std::uint64_t max_prime = 65521;
  static constexpr std::size_t max_depth = 256;
  static constexpr std::size_t group = 1;

  explicit SplitScheme(const Modulus& prime)
      : Base(prime), radix(Lanes::multiplier(256 % prime.p, prime)) {}

  U32 encode_a(U32 residues) const {
    const I32 value = I32(residues > this->p >> 1 ? residues - this->p : residues);
    const U32 high = U32((value + 128) >> 8);
    return ((U32(value) - (high << 8)) & 0xffff) | high << 16;
  }
  I32 encode_b(const U32* one) const {
    const U16 shifted = Lanes::multiply(U16(*one << 16), radix, this->short_p);
    return I32(this->centred(U16(*one) | shifted));
  }

  typename Lanes::Multiplier radix;
};

}  // namespace residua::simd::generic
