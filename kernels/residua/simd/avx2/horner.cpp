#include "residua/simd/generic/eigen/horner.hpp"

#include <immintrin.h>

#include "residua/simd/avx2/tuning.hpp"

namespace residua::simd {
namespace {

struct Pairs {
  using Vector = std::int32_t __attribute__((vector_size(32)));
  static constexpr std::size_t width = 8;
  static constexpr std::size_t tile_digits = avx2_tuning.eigen.tile_digits;

  static Vector load(const std::int16_t* pairs) {
    return Vector(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(pairs)));
  }
  static void store(std::int32_t* out, Vector sums) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(out), __m256i(sums));
  }
  static Vector broadcast(const std::int16_t* pair) {
    return Vector(_mm256_broadcastd_epi32(_mm_loadu_si32(pair)));
  }
  static Vector add_products(Vector sums, Vector a, Vector b) {
    return sums + Vector(_mm256_madd_epi16(__m256i(a), __m256i(b)));
  }
};

}  // namespace

HornerKernels HornerKernels::avx2() {
  return generic::Horner<Pairs>::table();
}

}  // namespace residua::simd
