#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx512/gf2n_bytes.hpp"
#include "residua/simd/generic/gf2n/interpolated_product.hpp"

namespace residua::simd::avx512 {
namespace {

/// A byte with two nibbles stands for the map that multiplies a nibble by both. Map r of this line
/// takes such a byte to byte r of that map, which selects the terms of bit 7 - r of the products.
struct PairMapMaps {
  alignas(64) std::uint8_t bytes[8][8] = {};

  constexpr PairMapMaps() {
    for (unsigned out = 0; out < 8; ++out) {
      for (unsigned in = 0; in < 4; ++in) {
        for (unsigned bit = 0; bit < 4; ++bit) {
          const unsigned takes_part = gf2n::nibble_product(1U << bit, 1U << in) >> out % 4 & 1;
          bytes[7 - out][7 - in] |= takes_part << (out / 4 * 4 + bit);
        }
      }
    }
  }
};
constexpr PairMapMaps pair_map_maps;

/// One affine instruction multiplies each byte by a 2 by 2 matrix over GF(16).
struct NibblePairs : Gf2nBytes {
  using Factor = std::uint64_t;  ///< a map

  static constexpr std::size_t terms = 2;

  static Vector nibble_up(Vector bytes) { return _mm512_slli_epi64(bytes, 4); }
  static Vector nibble_down(Vector bytes) { return _mm512_srli_epi64(bytes, 4); }

  static Map short_map(const std::uint8_t* map) { return load_map(map); }
  static Vector look_up(Map map, Vector bytes) { return apply(map, bytes); }

  static void make_factors(const std::uint8_t* values, std::size_t steps, Factor* factors) {
    const auto expand = [&](std::size_t k) {
      return apply(_mm512_loadu_si512(pair_map_maps.bytes), load_map(values + k));
    };
    for (std::size_t k = 0; k < steps; k += 8) {
      _mm512_storeu_si512(factors + k, transpose_bytes(expand(k) | nibble_up(expand(k + steps))));
    }
  }
  static Map factor_map(const Factor& factor) {
    return load_map(reinterpret_cast<const std::uint8_t*>(&factor));
  }
};

}  // namespace
}  // namespace residua::simd::avx512

namespace residua::simd {

gf2n::InterpolationKernels gf2n::InterpolationKernels::avx512() {
  return InterpolationTable<avx512::NibblePairs>::make();
}

}  // namespace residua::simd
