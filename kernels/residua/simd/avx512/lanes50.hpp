#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd::avx512 {

/// Eight residues modulo primes below 2^50, on IFMA. See portable::ScalarLanes for the members.
struct Lanes50 {
  using Word = std::uint64_t;
  using Vector = __m512i;
  static constexpr std::size_t width = 8;

  struct Moduli {
    __m512i p;
    __m512i negated;     ///< -p, of which IFMA reads the low 52 bits
    __m512d reciprocal;  ///< 2^52 / p, rounded down
  };

  /// `quotient` is value * 2^52 / p, short by less than 3.
  struct Multiplier {
    __m512i value;
    __m512i quotient;
  };

  static Moduli moduli(const Modulus& prime) { return moduli_of(broadcast(prime.p)); }
  static Moduli lane_moduli(const Modulus* primes) {
    return moduli_of(_mm512_set_epi64(primes[7].p, primes[6].p, primes[5].p, primes[4].p,
                                      primes[3].p, primes[2].p, primes[1].p, primes[0].p));
  }
  static Moduli moduli_of(__m512i p) {
    return {p, _mm512_sub_epi64(_mm512_setzero_si512(), p),
            _mm512_div_round_pd(_mm512_set1_pd(0x1p52), _mm512_cvtepu64_pd(p), round_down)};
  }

  static Vector broadcast(std::uint64_t value) { return _mm512_set1_epi64(value); }
  static Vector load(const Word* from) { return _mm512_loadu_si512(from); }
  static Vector load(const Word* from, std::size_t count) {
    return _mm512_maskz_loadu_epi64(_bzhi_u32(0xff, count), from);
  }
  static void store(Word* to, Vector value) { _mm512_storeu_si512(to, value); }
  static void store(Word* to, Vector value, std::size_t count) {
    _mm512_mask_storeu_epi64(to, _bzhi_u32(0xff, count), value);
  }

  static unsigned zero_lanes(Vector value) { return _mm512_testn_epi64_mask(value, value); }

  static Vector add(Vector a, Vector b, const Moduli& m) {
    return below_p(_mm512_add_epi64(a, b), m);
  }
  static Vector subtract(Vector a, Vector b, const Moduli& m) {
    const __m512i difference = _mm512_sub_epi64(a, b);
    return _mm512_min_epu64(difference, _mm512_add_epi64(difference, m.p));
  }
  static Vector multiply(Vector a, Vector b, const Moduli& m) {
    return multiply(a, prepare(b, m), m);
  }

  static Multiplier prepare(Vector value, const Moduli& m) {
    const __m512d quotient =
        _mm512_mul_round_pd(_mm512_cvtepu64_pd(value), m.reciprocal, round_down);
    return {value, _mm512_cvttpd_epu64(quotient)};
  }

  /// Shoup's method. With x < 2^50 the quotient is short by less than 1 + 3/4, so the remainder
  /// is below 2p and its low 52 bits give it.
  static Vector multiply(Vector x, const Multiplier& factor, const Moduli& m) {
    const __m512i zero = _mm512_setzero_si512();
    const __m512i quotient = _mm512_madd52hi_epu64(zero, x, factor.quotient);
    const __m512i product = _mm512_madd52lo_epu64(zero, x, factor.value);
    const __m512i rest = _mm512_madd52lo_epu64(product, quotient, m.negated);
    return below_p(_mm512_and_si512(rest, broadcast((std::uint64_t{1} << 52) - 1)), m);
  }

  /// Requires value < 2p.
  static Vector below_p(Vector value, const Moduli& m) {
    return _mm512_min_epu64(value, _mm512_sub_epi64(value, m.p));
  }

  static constexpr int round_down = _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC;
};

}  // namespace residua::simd::avx512
