#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "residua/simd/generic/lane_vector.hpp"

namespace residua::simd::avx2 {

/// 256-bit registers. See avx512::Registers for the members.
struct Registers {
  static constexpr std::size_t bytes = 32;

  template <class Lane>
  using Of = typename generic::LaneVectorType<Lane, bytes>::Type;
  using U16 = Of<std::uint16_t>;
  using U32 = Of<std::uint32_t>;
  using U64 = Of<std::uint64_t>;
  using I32 = Of<std::int32_t>;

  template <class Lane, class Word>
  static Of<Lane> load(const Word* from, std::size_t count) {
    constexpr std::size_t width = bytes / sizeof(Lane);
    if (count == width) {
      return load_all<Lane>(from);
    }
    Word padded[width] = {};
    std::memcpy(padded, from, count * sizeof(Word));
    return load_all<Lane>(padded);
  }

  template <class Lane, class Word>
  static void store(Word* to, Of<Lane> values, std::size_t count) {
    constexpr std::size_t width = bytes / sizeof(Lane);
    if (count == width) {
      store_all<Lane>(to, values);
      return;
    }
    Word padded[width];
    store_all<Lane>(padded, values);
    std::memcpy(to, padded, count * sizeof(Word));
  }

  static U16 multiply_high(U16 a, U16 b) { return U16(_mm256_mulhi_epu16(__m256i(a), __m256i(b))); }
  static U64 multiply_halves(U64 a, U64 b) { return U64(_mm256_mul_epu32(__m256i(a), __m256i(b))); }
  static U32 high_halves(U64 even, U64 odd) {
    return U32(_mm256_blend_epi32(__m256i(even >> 32), __m256i(odd), 0xaa));
  }
  static I32 add_pair_products(I32 sum, I32 a, I32 b) {
    return sum + I32(_mm256_madd_epi16(__m256i(a), __m256i(b)));
  }
  static I32 nearest(Of<float> values) { return I32(_mm256_cvtps_epi32(__m256(values))); }

 private:
  template <class Lane, class Word>
  static Of<Lane> load_all(const Word* from) {
    const auto* half = reinterpret_cast<const __m128i_u*>(from);
    if constexpr (sizeof(Lane) == sizeof(Word)) {
      return Of<Lane>(_mm256_loadu_si256(reinterpret_cast<const __m256i_u*>(from)));
    } else if constexpr (sizeof(Lane) == 2) {
      return Of<Lane>(_mm256_cvtepu8_epi16(_mm_loadu_si128(half)));
    } else if constexpr (sizeof(Lane) == 4 && sizeof(Word) == 1) {
      return Of<Lane>(_mm256_cvtepu8_epi32(_mm_loadl_epi64(half)));
    } else if constexpr (sizeof(Lane) == 4 && sizeof(Word) == 2) {
      return Of<Lane>(_mm256_cvtepu16_epi32(_mm_loadu_si128(half)));
    } else {
      static_assert(sizeof(Lane) == 8 && sizeof(Word) == 4);
      return Of<Lane>(_mm256_cvtepu32_epi64(_mm_loadu_si128(half)));
    }
  }

  template <class Lane, class Word>
  static void store_all(Word* to, Of<Lane> values) {
    if constexpr (sizeof(Lane) == sizeof(Word)) {
      _mm256_storeu_si256(reinterpret_cast<__m256i_u*>(to), __m256i(values));
    } else {
      // Bytes move only within a half of the register, so each half is stored on its own.
      const Of<std::uint8_t> place = {0, 1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 0,
                                      0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7};
      constexpr std::uint8_t word = sizeof(Word);
      constexpr std::uint8_t lane = sizeof(Lane);
      const auto source = __m256i(place / word * lane + place % word);
      const auto words = U64(_mm256_shuffle_epi8(__m256i(values), source));
      const std::uint64_t low = words[0];
      const std::uint64_t high = words[2];
      constexpr std::size_t half = bytes / lane / 2;
      std::memcpy(to, &low, half * word);
      std::memcpy(to + half, &high, half * word);
    }
  }
};

}  // namespace residua::simd::avx2
