#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx2/tuning.hpp"

namespace residua::simd::avx2 {

/// A map is two tables for PSHUFB, with the images of the low and of the high nibble.
struct Gf2nBytes {
  using Vector = __m256i;
  using Entries = std::uint8_t __attribute__((vector_size(32)));
  using Words = std::uint64_t __attribute__((vector_size(32)));
  struct Nibbles {
    __m256i low;
    __m256i high;
  };
  using Operand = Nibbles;
  using Map = Nibbles;

  static constexpr std::size_t width = sizeof(Vector);
  static constexpr std::size_t map_bytes = 32;
  static constexpr std::size_t tile_vectors = avx2_tuning.gf2n.tile_vectors;

  static Vector load(const std::uint8_t* from) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from));
  }
  static void store(std::uint8_t* to, Vector value) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), value);
  }

  static Operand prepare(Vector value) {
    const __m256i nibble = _mm256_set1_epi8(15);
    return {value & nibble, _mm256_srli_epi16(value, 4) & nibble};
  }

  static void make_map(std::uint64_t images, std::uint8_t* map) {
    for (std::uint8_t* table = map; table < map + map_bytes; table += 16, images >>= 32) {
      table[0] = 0;
      for (unsigned i = 1; i < 16; ++i) {
        table[i] = table[i & (i - 1)] ^ static_cast<std::uint8_t>(images >> 8 * _tzcnt_u32(i));
      }
    }
  }

  static Map load_map(const std::uint8_t* map) {
    const auto* const tables = reinterpret_cast<const __m128i*>(map);
    return {_mm256_broadcastsi128_si256(_mm_loadu_si128(tables)),
            _mm256_broadcastsi128_si256(_mm_loadu_si128(tables + 1))};
  }

  static Vector apply(Map map, Operand operand) {
    return _mm256_shuffle_epi8(map.low, operand.low) ^ _mm256_shuffle_epi8(map.high, operand.high);
  }
};

}  // namespace residua::simd::avx2
