#include "residua/simd/generic/eigen/horner.hpp"

#include <immintrin.h>

#include "residua/simd/avx512/tuning.hpp"

namespace residua::simd {
namespace {

struct Pairs {
  // With 64-bit elements, as in __m512i, GCC copies each sum around the instruction.
  using Vector = std::int32_t __attribute__((vector_size(64)));
  static constexpr std::size_t width = 16;
  static constexpr std::size_t tile_digits = avx512_tuning.eigen.tile_digits;

  static Vector load(const std::int16_t* pairs) { return Vector(_mm512_loadu_si512(pairs)); }
  static void store(std::int32_t* out, Vector sums) { _mm512_storeu_si512(out, __m512i(sums)); }
  static Vector broadcast(const std::int16_t* pair) {
    return Vector(_mm512_broadcastd_epi32(_mm_loadu_si32(pair)));
  }
  static Vector add_products(Vector sums, Vector a, Vector b) {
    return Vector(_mm512_dpwssd_epi32(__m512i(sums), __m512i(a), __m512i(b)));
  }
};

}  // namespace

HornerKernels HornerKernels::avx512() {
  return generic::Horner<Pairs>::table();
}

}  // namespace residua::simd
