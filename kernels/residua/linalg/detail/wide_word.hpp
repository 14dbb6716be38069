#pragma once

#include <gmpxx.h>

#include <array>
#include <bit>
#include <cstddef>

#include "residua/core/detail/limbs.hpp"
#include "residua/simd/modulus.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {

/// An integer modulo 2^bits. Its arithmetic wraps around, so nothing overflows.
template <std::size_t Limbs>
struct WideWord {
  static constexpr std::size_t bits = 64 * Limbs;

  /// The lowest first.
  std::array<mp_limb_t, Limbs> limbs;

  static WideWord of(const mpz_class& value) {
    if constexpr (Limbs == 1) {
      return {low_word(value)};
    }
    WideWord magnitude;
    for (std::size_t i = 0; i < Limbs; ++i) {
      magnitude.limbs[i] = mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>(i));
    }
    return sgn(value) < 0 ? -magnitude : magnitude;
  }

  bool is_zero() const {
    mp_limb_t any = 0;
    for (const mp_limb_t limb : limbs) {
      any |= limb;
    }
    return any == 0;
  }

  /// The number of factors 2, which is `bits` for 0.
  std::size_t valuation() const {
    for (std::size_t i = 0; i < Limbs; ++i) {
      if (limbs[i] != 0) {
        return 64 * i + std::countr_zero(limbs[i]);
      }
    }
    return bits;
  }

  WideWord operator-() const {
    WideWord result;
    mp_limb_t carry = 1;
    for (std::size_t i = 0; i < Limbs; ++i) {
      result.limbs[i] = ~limbs[i] + carry;
      carry = limbs[i] == 0 ? carry : 0;
    }
    return result;
  }

  /// Requires a count below `bits`.
  WideWord operator>>(std::size_t count) const {
    if (count == 0) {
      return *this;
    }
    WideWord result = {};
    for (std::size_t i = count / 64; i < Limbs; ++i) {
      const simd::Uint128 above = i + 1 < Limbs ? limbs[i + 1] : 0;
      result.limbs[i - count / 64] = static_cast<mp_limb_t>((above << 64 | limbs[i]) >> count % 64);
    }
    return result;
  }

  /// Adds a b. Requires that neither is this number.
  void add_product(const WideWord& a, const WideWord& b) {
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Limbs; ++i) {
      mp_limb_t carry = 0;
#pragma GCC unroll 16
      for (std::size_t k = i; k + 1 < Limbs; ++k) {
        const simd::Uint128 term = simd::Uint128{a.limbs[i]} * b.limbs[k - i];
        auto low = static_cast<mp_limb_t>(term);
        auto high = static_cast<mp_limb_t>(term >> 64);
        high += __builtin_add_overflow(low, limbs[k], &low) ? 1 : 0;
        high += __builtin_add_overflow(low, carry, &low) ? 1 : 0;
        limbs[k] = low;
        carry = high;
      }
      limbs[Limbs - 1] += carry + a.limbs[i] * b.limbs[Limbs - 1 - i];
    }
  }

  WideWord operator*(const WideWord& other) const {
    WideWord result = {};
    result.add_product(*this, other);
    return result;
  }

  /// -1 over an odd number: limb by limb, the multiple of it that turns 1 into 0.
  WideWord negated_inverse() const {
    const mp_limb_t low = -simd::portable::invert_odd_word(limbs[0]);
    WideWord rest = {1};
    WideWord result;
    for (std::size_t i = 0; i < Limbs; ++i) {
      result.limbs[i] = rest.limbs[i] * low;
      simd::Uint128 sum = 0;
      for (std::size_t j = i; j < Limbs; ++j) {
        sum = (sum >> 64) + simd::Uint128{result.limbs[i]} * limbs[j - i] + rest.limbs[j];
        rest.limbs[j] = static_cast<mp_limb_t>(sum);
      }
    }
    return result;
  }
};

}  // namespace residua::detail
