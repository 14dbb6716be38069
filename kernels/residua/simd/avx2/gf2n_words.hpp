#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

namespace residua::simd::avx2 {

/// Two words on PCLMUL; see gf2n::WordKernels. `Level` is a type of the level that compiles it.
template <class Level>
struct ClmulWords {
  using Vector = std::uint64_t __attribute__((vector_size(16)));
  using Operand = __m128i;
  struct Wide {
    __m128i even;
    __m128i odd;
  };

  static constexpr std::size_t width = 2;

  static Vector load(const std::uint64_t* from) {
    return Vector(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from)));
  }
  static void store(std::uint64_t* to, Vector value) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), __m128i(value));
  }
  static Vector low(Wide value) { return Vector(_mm_unpacklo_epi64(value.even, value.odd)); }
  static Vector high(Wide value) { return Vector(_mm_unpackhi_epi64(value.even, value.odd)); }
  static Operand prepare(Vector value) { return __m128i(value); }

  static Wide add_product(Wide sum, Operand operand, std::uint64_t factor) {
    const __m128i other = _mm_cvtsi64_si128(factor);
    return {sum.even ^ _mm_clmulepi64_si128(operand, other, 0),
            sum.odd ^ _mm_clmulepi64_si128(operand, other, 1)};
  }
};

/// The same for the first word alone, which spares half of the products.
template <class Level>
struct ClmulWord : ClmulWords<Level> {
  using Wide = typename ClmulWords<Level>::Wide;

  static Wide add_product(Wide sum, __m128i operand, std::uint64_t factor) {
    const __m128i both = sum.even ^ _mm_clmulepi64_si128(operand, _mm_cvtsi64_si128(factor), 0);
    return {both, both};
  }
};

}  // namespace residua::simd::avx2
