#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd::avx2 {

/// Four residues modulo primes below 2^50, held as doubles between load and store. See
/// portable::ScalarLanes for the members.
struct Lanes50 {
  using Word = std::uint64_t;
  using Vector = __m256d;
  static constexpr std::size_t width = 4;

  struct Moduli {
    __m256d p;
    __m256d reciprocal;
  };

  struct Multiplier {
    __m256d value;
    __m256d quotient;  ///< value / p
  };

  static Moduli moduli(const Modulus& prime) { return moduli_of(broadcast(prime.p)); }
  static Moduli lane_moduli(const Modulus* primes) {
    return moduli_of(
        from_integers(_mm256_set_epi64x(primes[3].p, primes[2].p, primes[1].p, primes[0].p)));
  }
  static Moduli moduli_of(__m256d p) { return {p, _mm256_div_pd(_mm256_set1_pd(1), p)}; }

  /// An integer below 2^52 is the mantissa of the double 2^52 plus that integer.
  static Vector from_integers(__m256i words) {
    const __m256d offset = _mm256_set1_pd(0x1p52);
    return _mm256_sub_pd(_mm256_or_pd(_mm256_castsi256_pd(words), offset), offset);
  }
  static __m256i to_integers(Vector value) {
    const __m256d offset = _mm256_set1_pd(0x1p52);
    return _mm256_castpd_si256(_mm256_xor_pd(_mm256_add_pd(value, offset), offset));
  }

  static Vector broadcast(std::uint64_t value) {
    return _mm256_set1_pd(static_cast<double>(static_cast<std::int64_t>(value)));
  }
  static Vector load(const Word* from) {
    return from_integers(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)));
  }
  static Vector load(const Word* from, std::size_t count) {
    return from_integers(_mm256_set_epi64x(count > 3 ? from[3] : 0, count > 2 ? from[2] : 0,
                                           count > 1 ? from[1] : 0, from[0]));
  }
  static void store(Word* to, Vector value) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), to_integers(value));
  }
  static void store(Word* to, Vector value, std::size_t count) {
    const __m256i words = to_integers(value);
    for (std::size_t lane = 0; lane < width && lane < count; ++lane) {
      to[lane] = words[lane];
    }
  }

  static unsigned zero_lanes(Vector value) {
    return _mm256_movemask_pd(_mm256_cmp_pd(value, _mm256_setzero_pd(), _CMP_EQ_OQ));
  }

  static Vector add(Vector a, Vector b, const Moduli& m) {
    return not_negative(_mm256_add_pd(a, _mm256_sub_pd(b, m.p)), m);
  }
  static Vector subtract(Vector a, Vector b, const Moduli& m) {
    return not_negative(_mm256_sub_pd(a, b), m);
  }
  static Vector multiply(Vector a, Vector b, const Moduli& m) {
    return multiply(a, prepare(b, m), m);
  }

  static Multiplier prepare(Vector value, const Moduli& m) {
    return {value, _mm256_mul_pd(value, m.reciprocal)};
  }

  /// The product is exactly high + low. The quotient is below 2^50 and has been rounded three
  /// times, so it is off by less than 3/8 + 1/2, and the remainder lies between -p and p.
  static Vector multiply(Vector x, const Multiplier& factor, const Moduli& m) {
    const __m256d high = _mm256_mul_pd(x, factor.value);
    const __m256d low = _mm256_fmsub_pd(x, factor.value, high);
    const __m256d quotient = _mm256_round_pd(_mm256_mul_pd(x, factor.quotient),
                                             _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    return not_negative(_mm256_add_pd(_mm256_fnmadd_pd(quotient, m.p, high), low), m);
  }

  /// Requires -p <= value < p.
  static Vector not_negative(Vector value, const Moduli& m) {
    const __m256d negative = _mm256_cmp_pd(value, _mm256_setzero_pd(), _CMP_LT_OQ);
    return _mm256_add_pd(value, _mm256_and_pd(negative, m.p));
  }
};

}  // namespace residua::simd::avx2
