#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx2/gf2n_bytes.hpp"
#include "residua/simd/generic/gf2n/interpolated_product.hpp"

namespace residua::simd::avx2 {
namespace {

/// For the two nibbles of each byte, the table of their products with any nibble.
struct PairTables {
  alignas(64) std::uint8_t products[256 * 16] = {};

  constexpr PairTables() {
    for (unsigned i = 0; i < sizeof(products); ++i) {
      products[i] = gf2n::nibble_product(i >> 4 & 15, i & 15) | gf2n::nibble_product(i >> 8, i & 15)
                                                                    << 4;
    }
  }
};
constexpr PairTables pair_tables;

/// One PSHUFB does two products over GF(16) in each byte.
struct NibblePairs : Gf2nBytes {
  using Factor = std::uint16_t;  ///< an offset in pair_tables

  static constexpr std::size_t terms = 1;

  static Vector nibble_up(Vector bytes) { return _mm256_slli_epi64(bytes, 4); }
  static Vector nibble_down(Vector bytes) { return _mm256_srli_epi64(bytes, 4); }

  static Vector short_map(const std::uint8_t* map) {
    return _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(map)));
  }
  static Vector look_up(Vector map, Vector nibbles) { return _mm256_shuffle_epi8(map, nibbles); }

  static void make_factors(const std::uint8_t* values, std::size_t steps, Factor* factors) {
    for (std::size_t k = 0; k < steps; k += 16) {
      const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(values + k));
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(factors + k),
                          nibble_up(_mm256_cvtepu8_epi16(bytes)));
    }
  }
  static Vector factor_map(Factor factor) { return short_map(pair_tables.products + factor); }
};

}  // namespace
}  // namespace residua::simd::avx2

namespace residua::simd {

gf2n::InterpolationKernels gf2n::InterpolationKernels::avx2() {
  return InterpolationTable<avx2::NibblePairs>::make();
}

}  // namespace residua::simd
