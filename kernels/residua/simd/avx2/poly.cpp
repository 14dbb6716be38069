#include "residua/simd/generic/poly/convolution.hpp"

#include "residua/simd/avx2/lanes50.hpp"

namespace residua::simd {
namespace avx2 {
namespace {

/// Two fused multiply-adds cut a product into h * 2^51 + l with |l| <= 2^50, as the doubles
/// 2^103 + h * 2^51 and 3 * 2^51 + l. Neither changes its exponent, so their bits add up as
/// integers, and start() takes off beforehand what the exponents will add.
///
/// In the end the sum is high * 2^51 + low, where `low` is not negative and has gained 2^51 a term,
/// which `high` has lost.
struct ProductSum {
  using Lanes = Lanes50;
  using Reducer = generic::DigitReducer<Lanes>;

  static ProductSum start(std::size_t terms) {
    const auto exponent_bits = [](std::uint64_t exponent) { return (1023 + exponent) << 52; };
    return {_mm256_set1_epi64x(-terms * (exponent_bits(103) + 1)),
            _mm256_set1_epi64x(-terms * exponent_bits(52))};
  }

  void add_product(__m256d x, __m256d y) {
    const __m256d upper = _mm256_fmadd_pd(x, y, _mm256_set1_pd(0x1p103));
    const __m256d lower =
        _mm256_fmadd_pd(x, y, _mm256_sub_pd(_mm256_set1_pd(0x1p103 + 0x3p51), upper));
    high = _mm256_add_epi64(high, _mm256_castpd_si256(upper));
    low = _mm256_add_epi64(low, _mm256_castpd_si256(lower));
  }

  __m256d residue(const Reducer& reducer) const {
    const __m256i mask = _mm256_set1_epi64x(Reducer::digit_mask);
    const __m256i upper = _mm256_add_epi64(_mm256_slli_epi64(high, 51 - Reducer::digit_bits),
                                           _mm256_srli_epi64(low, Reducer::digit_bits));
    return reducer(Lanes::from_integers(_mm256_srli_epi64(upper, Reducer::digit_bits)),
                   Lanes::from_integers(_mm256_and_si256(upper, mask)),
                   Lanes::from_integers(_mm256_and_si256(low, mask)));
  }

  __m256i high;
  __m256i low;
};

/// A sum below 2^101 in magnitude, as exactly (high - anchor) + low. The anchor holds the last
/// place of `high` at 2^50, so that what a product loses there is a double.
struct ShortSum {
  static constexpr double anchor = 0x3p101;

  ShortSum(__m256d x, __m256d y)
      : high(_mm256_fmadd_pd(x, y, _mm256_set1_pd(anchor))),
        low(_mm256_fmadd_pd(x, y, _mm256_sub_pd(_mm256_set1_pd(anchor), high))) {}

  void add_product(__m256d x, __m256d y) {
    const __m256d next = _mm256_fmadd_pd(x, y, high);
    low = _mm256_add_pd(low, _mm256_fmadd_pd(x, y, _mm256_sub_pd(high, next)));
    high = next;
  }

  /// Requires a sum of at most 3/2 p^2 in magnitude. The quotient is then off by less than
  /// 3/8 + 1/2, and the remainder lies between -p and p.
  __m256d residue(const Lanes50::Moduli& m) const {
    const __m256d upper = _mm256_sub_pd(high, _mm256_set1_pd(anchor));
    const __m256d quotient =
        _mm256_round_pd(_mm256_fmadd_pd(upper, m.reciprocal, _mm256_mul_pd(low, m.reciprocal)),
                        _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    return Lanes50::not_negative(_mm256_add_pd(_mm256_fnmadd_pd(quotient, m.p, upper), low), m);
  }

  __m256d high;
  __m256d low;
};

/// The residue as a number from -p/2 to p/2.
__m256d broadcast_balanced(std::uint64_t residue, std::uint64_t p) {
  const auto balanced = static_cast<std::int64_t>(residue - (2 * residue > p ? p : 0));
  return _mm256_set1_pd(static_cast<double>(balanced));
}

void combine(std::uint64_t* a, std::size_t count, const EuclidFactors& factors,
             const std::uint64_t* b, const Modulus& prime) {
  constexpr std::size_t width = Lanes50::width;
  const Lanes50::Moduli moduli = Lanes50::moduli(prime);
  const __m256d scale = broadcast_balanced(factors.scale, prime.p);
  const __m256d low = broadcast_balanced(factors.low, prime.p);
  const __m256d high = broadcast_balanced(factors.high, prime.p);
  for (std::size_t end = (count + width - 1) / width * width; end > 0; end -= width) {
    const std::size_t i = end - width;
    ShortSum sum(Lanes50::load(a + i), scale);
    sum.add_product(Lanes50::load(b + i - 1), high);
    sum.add_product(Lanes50::load(b + i), low);
    Lanes50::store(a + i, sum.residue(moduli));
  }
}

}  // namespace
}  // namespace avx2

PolyKernels PolyKernels::avx2() {
  return generic::poly_kernels<avx2::ProductSum>(avx2::combine);
}

}  // namespace residua::simd
