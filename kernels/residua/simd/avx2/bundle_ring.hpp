#pragma once

#include <immintrin.h>

#include "residua/simd/bundle_kernels.hpp"

namespace residua::simd::avx2 {

/// Arithmetic on the 16 residues of four split words. Sums of products have 32 bits, so they come
/// in two halves: that of lanes 0 and 2, and that of lanes 1 and 3.
class BundleRing {
 public:
  using Vector = __m256i;

  /// Two factors for each prime, as each half's products take them.
  struct Pair {
    __m256i halves[2];
  };

  explicit BundleRing(const BundleGroup& group) : primes_(load(group.primes)) {
    for (int half = 0; half < 2; ++half) {
      wide_primes_[half] = interleave(half, primes_, Vector{});
      reciprocals_[half] = _mm256_set1_ps(1) / _mm256_cvtepi32_ps(wide_primes_[half]);
    }
  }

  static Vector load(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i_u*>(from));
  }
  static void store(void* to, Vector value) {
    _mm256_storeu_si256(static_cast<__m256i_u*>(to), value);
  }

  static Vector interleave(int half, Vector a, Vector b) {
    return half == 0 ? _mm256_unpacklo_epi16(a, b) : _mm256_unpackhi_epi16(a, b);
  }
  static Pair pair(Vector a, Vector b) { return {{interleave(0, a, b), interleave(1, a, b)}}; }

  /// The residues of any sums. The quotient is rounded by an offset, which leaves it in the low
  /// bits of a float. The sum and 1/p are each off by at most 2^-24 of their size, so the
  /// remainder is within p/2 + 192, and 16 bits of the difference give it.
  Vector reduce(__m256i first_half, __m256i second_half) const {
    const auto remainders = [&](int half, __m256i sums) {
      const __m256 quotients =
          _mm256_fmadd_ps(_mm256_cvtepi32_ps(sums), reciprocals_[half], _mm256_set1_ps(0x1.8p23F));
      const __m256i taken = _mm256_mullo_epi16(_mm256_castps_si256(quotients), wide_primes_[half]);
      return _mm256_sub_epi16(sums, taken) & _mm256_set1_epi32(0xffff);
    };
    return _mm256_packus_epi32(remainders(0, first_half), remainders(1, second_half));
  }

  static Vector one() { return _mm256_set1_epi16(1); }
  static Vector negate(Vector value) { return _mm256_sub_epi16(Vector{}, value); }

  static Pair prepare(Vector factor) { return pair(factor, Vector{}); }
  Vector multiply(Vector x, const Pair& factor) const { return difference(x, x, factor); }

  /// a x - b y, given prepare(a, b).
  static Pair prepare(Vector a, Vector b) { return pair(a, negate(b)); }
  Vector difference(Vector x, Vector y, const Pair& factors) const {
    return reduce(_mm256_madd_epi16(interleave(0, x, y), factors.halves[0]),
                  _mm256_madd_epi16(interleave(1, x, y), factors.halves[1]));
  }

  /// value^(p - 2), which is 1/value, or 0.
  Vector inverse(Vector value) const {
    __m256i exponent = _mm256_sub_epi16(primes_, _mm256_set1_epi16(2));
    Vector result = one();
    for (int rest = max_short_prime; rest != 0; rest /= 2) {
      const __m256i odd = _mm256_cmpeq_epi16(exponent & one(), one());
      const Pair factor = prepare(value);
      result = _mm256_blendv_epi8(result, multiply(result, factor), odd);
      value = multiply(value, factor);
      exponent = _mm256_srli_epi16(exponent, 1);
    }
    return result;
  }

 private:
  __m256i primes_;
  __m256i wide_primes_[2];
  __m256 reciprocals_[2];
};

}  // namespace residua::simd::avx2
