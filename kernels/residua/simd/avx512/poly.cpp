#include "residua/simd/generic/poly/convolution.hpp"

#include "residua/simd/avx512/lanes50.hpp"

namespace residua::simd {
namespace avx512 {
namespace {

/// The sum is high * 2^52 + low. A block of products keeps `high` below 2^53 and `low` below 2^57.
struct ProductSum {
  using Lanes = Lanes50;
  using Reducer = generic::DigitReducer<Lanes>;

  static ProductSum start(std::size_t /*terms*/) {
    return {_mm512_setzero_si512(), _mm512_setzero_si512()};
  }

  void add_product(__m512i x, __m512i y) {
    low = _mm512_madd52lo_epu64(low, x, y);
    high = _mm512_madd52hi_epu64(high, x, y);
  }

  __m512i residue(const Reducer& reducer) const {
    const __m512i mask = Lanes::broadcast(Reducer::digit_mask);
    const __m512i upper = _mm512_add_epi64(_mm512_slli_epi64(high, 52 - Reducer::digit_bits),
                                           _mm512_srli_epi64(low, Reducer::digit_bits));
    return reducer(_mm512_srli_epi64(upper, Reducer::digit_bits), _mm512_and_si512(upper, mask),
                   _mm512_and_si512(low, mask));
  }

  __m512i high;
  __m512i low;
};

/// One Montgomery reduction by 2^52 serves all three products. Their sum is below 3/4 p 2^52, so
/// the difference lies between -p and p.
void combine(std::uint64_t* a, std::size_t count, const EuclidFactors& factors,
             const std::uint64_t* b, const Modulus& prime) {
  constexpr std::size_t width = Lanes50::width;
  const __m512i zero = _mm512_setzero_si512();
  const __m512i p = Lanes50::broadcast(prime.p);
  const __m512i inverse = Lanes50::broadcast(prime.montgomery);
  const __m512i scale = Lanes50::broadcast(factors.scale);
  const __m512i low = Lanes50::broadcast(factors.low);
  const __m512i high = Lanes50::broadcast(factors.high);
  std::size_t end = (count + width - 1) / width * width;
  __m512i current = Lanes50::load(b + end - width);
  for (; end > 0; end -= width) {
    const __m512i below = Lanes50::load(b + end - 2 * width);
    ProductSum sum = ProductSum::start(3);
    sum.add_product(Lanes50::load(a + end - width), scale);
    sum.add_product(_mm512_alignr_epi64(current, below, width - 1), high);
    sum.add_product(current, low);
    const __m512i multiple = _mm512_madd52lo_epu64(zero, sum.low, inverse);
    const __m512i difference =
        _mm512_sub_epi64(_mm512_add_epi64(sum.high, _mm512_srli_epi64(sum.low, 52)),
                         _mm512_madd52hi_epu64(zero, multiple, p));
    Lanes50::store(a + end - width, _mm512_min_epu64(difference, _mm512_add_epi64(difference, p)));
    current = below;
  }
}

}  // namespace
}  // namespace avx512

PolyKernels PolyKernels::avx512() {
  return generic::poly_kernels<avx512::ProductSum>(avx512::combine);
}

}  // namespace residua::simd
