#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx512/tuning.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::avx512 {

inline constexpr std::uint64_t each_byte = 0x0101010101010101;
inline constexpr std::uint64_t row_starts = 0x3830282018100800;

/// Of the 8 by 8 matrix whose entry (i, j) is byte 8 i + j. Bytes outside `kept` become 0.
inline __m512i transpose_bytes(__m512i matrix, __mmask64 kept = ~0ULL) {
  const __m512i columns =
      _mm512_setr_epi64(0, each_byte, 2 * each_byte, 3 * each_byte, 4 * each_byte, 5 * each_byte,
                        6 * each_byte, 7 * each_byte);
  return _mm512_maskz_permutexvar_epi8(kept, columns | _mm512_set1_epi64(row_starts), matrix);
}

/// A map is the 8 by 8 bit matrix of GFNI's affine instruction.
struct Gf2nBytes {
  using Vector = __m512i;
  using Operand = __m512i;
  using Map = __m512i;

  static constexpr std::size_t width = sizeof(Vector);
  static constexpr std::size_t map_bytes = 8;
  static constexpr std::size_t tile_vectors = avx512_tuning.gf2n.tile_vectors;

  static Vector load(const std::uint8_t* from) { return _mm512_loadu_si512(from); }
  static void store(std::uint8_t* to, Vector value) { _mm512_storeu_si512(to, value); }
  static Operand prepare(Vector value) { return value; }

  /// Byte 7 - i of the matrix selects the bits whose sum is bit i of the result.
  static void make_map(std::uint64_t images, std::uint8_t* map) {
    for (int i = 0; i < 8; ++i) {
      map[7 - i] = static_cast<std::uint8_t>(_pext_u64(images, each_byte << i));
    }
  }
  static Map load_map(const std::uint8_t* map) {
    return _mm512_broadcastq_epi64(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(map)));
  }
  static Vector apply(Map map, Operand operand) {
    return _mm512_gf2p8affine_epi64_epi8(operand, map, 0);
  }
  static Vector add_two(Vector sum, Vector a, Vector b) {
    constexpr int odd_parity = 0x96;
    return _mm512_ternarylogic_epi64(sum, a, b, odd_parity);
  }

  template <std::size_t Planes>
  static void expand_eight(const std::uint8_t* map_maps, gf2n::Rows<const std::uint8_t> elements,
                           std::size_t count, std::uint8_t* maps, std::size_t step) {
    __m512i planes[Planes];
    for (std::size_t s = 0; s < Planes; ++s) {
      planes[s] = _mm512_broadcastq_epi64(
          _mm_maskz_loadu_epi8(_bzhi_u32(0xff, count), elements.data + s * elements.stride));
    }
    for (std::size_t number = 0; number < Planes * Planes; ++number) {
      __m512i sum = {};
      for (std::size_t s = 0; s < Planes; ++s) {
        sum ^= apply(load(map_maps + (s * Planes * Planes + number) * width), planes[s]);
      }
      store(maps + number * step, transpose_bytes(sum));
    }
  }
};

}  // namespace residua::simd::avx512
