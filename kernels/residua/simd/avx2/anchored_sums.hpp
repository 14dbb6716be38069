#pragma once

#include <immintrin.h>

#include <cstdint>

#include "residua/simd/avx2/lanes50.hpp"

namespace residua::simd::avx2 {

/// Exact sums of products modulo a prime below 2^50, at four operations for a product and four for
/// a reduction. A sum has at most 8 products, and stays below 2 p^2 in magnitude, but for a
/// residue.
///
/// The products are added to the anchor 3 p 2^51, so that successive values of `high` are within a
/// factor of 2. Their difference is then exact, and so is what a product loses, at most 2^49. The
/// quotient by p lies between 2^52 and 2^53, where the doubles are the integers, so it needs no
/// rounding of its own. It is off by less than 1/2 + 1/4, and a little.
class AnchoredSums {
 public:
  /// Exactly high + low, which includes the anchor.
  struct Sum {
    __m256d high;
    __m256d low;
  };

  explicit AnchoredSums(const Modulus& prime)
      : moduli_(Lanes50::moduli(prime)),
        anchor_(moduli_.p * 0x3p51),
        correction_(_mm256_fnmadd_pd(moduli_.p, moduli_.reciprocal, _mm256_set1_pd(1)) * 0x3p51) {}

  /// Requires a value below p in magnitude.
  Sum start(__m256d value) const { return {anchor_, value}; }

  Sum product(__m256d x, __m256d y) const {
    const __m256d high = _mm256_fmadd_pd(x, y, anchor_);
    return {high, _mm256_fmadd_pd(x, y, anchor_ - high)};
  }

  static Sum plus_product(const Sum& sum, __m256d x, __m256d y) {
    const __m256d high = _mm256_fmadd_pd(x, y, sum.high);
    return {high, sum.low + _mm256_fmadd_pd(x, y, sum.high - high)};
  }

  /// A number of at most 0.76 p in magnitude that is congruent to the sum.
  __m256d reduce(const Sum& sum) const {
    const __m256d fraction = _mm256_fmadd_pd(sum.low, moduli_.reciprocal, correction_);
    const __m256d quotient = _mm256_fmadd_pd(sum.high, moduli_.reciprocal, fraction);
    return _mm256_fnmadd_pd(quotient, moduli_.p, sum.high) + sum.low;
  }

  /// Residues as numbers from -p/2 to p/2.
  __m256d balanced(__m256d residues) const {
    const __m256d is_large = _mm256_cmp_pd(residues, moduli_.p * 0.5, _CMP_GT_OQ);
    return residues - _mm256_and_pd(is_large, moduli_.p);
  }

  /// Stores numbers below p in magnitude as residues.
  void store(std::uint64_t* to, __m256d values) const {
    Lanes50::store(to, Lanes50::not_negative(values, moduli_));
  }

 private:
  Lanes50::Moduli moduli_;
  __m256d anchor_;
  __m256d correction_;  ///< what the rounded reciprocal loses of the anchor's quotient
};

}  // namespace residua::simd::avx2
