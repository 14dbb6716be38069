#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx2/partial_access.hpp"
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
  [[gnu::always_inline]] static Of<Lane> load(const Word* from, std::size_t count) {
    const std::size_t size = count * sizeof(Word);
    if constexpr (sizeof(Lane) == sizeof(Word)) {
      return Of<Lane>(load_bytes(from, size));
    } else if constexpr (sizeof(Lane) == 2) {
      return Of<Lane>(_mm256_cvtepu8_epi16(load_half(from, size)));
    } else if constexpr (sizeof(Lane) == 4 && sizeof(Word) == 1) {
      return Of<Lane>(_mm256_cvtepu8_epi32(load_half(from, size)));
    } else if constexpr (sizeof(Lane) == 4 && sizeof(Word) == 2) {
      return Of<Lane>(_mm256_cvtepu16_epi32(load_half(from, size)));
    } else {
      static_assert(sizeof(Lane) == 8 && sizeof(Word) == 4);
      return Of<Lane>(_mm256_cvtepu32_epi64(load_half(from, size)));
    }
  }

  template <class Lane, class Word>
  [[gnu::always_inline]] static void store(Word* to, Of<Lane> values, std::size_t count) {
    store_bytes(to, cut_to_words<Lane, Word>(values), count * sizeof(Word));
  }

  static U16 multiply_high(U16 a, U16 b) { return U16(_mm256_mulhi_epu16(__m256i(a), __m256i(b))); }
  static U64 multiply_halves(U64 a, U64 b) { return U64(_mm256_mul_epu32(__m256i(a), __m256i(b))); }
  static U32 high_halves(U64 even, U64 odd) {
    return U32(_mm256_blend_epi32(__m256i(even >> 32), __m256i(odd), 0xaa));
  }
  /// The low halves of the lanes of `even` and `odd`, in turn.
  static U32 low_halves(U64 even, U64 odd) {
    return U32(_mm256_blend_epi32(__m256i(even), __m256i(odd << 32), 0xaa));
  }
  /// Sums that stop at the largest value of a lane.
  static U16 saturated_sum(U16 a, U16 b) { return U16(_mm256_adds_epu16(__m256i(a), __m256i(b))); }
  static Of<std::uint8_t> saturated_sum(Of<std::uint8_t> a, Of<std::uint8_t> b) {
    return Of<std::uint8_t>(_mm256_adds_epu8(__m256i(a), __m256i(b)));
  }
  static I32 add_pair_products(I32 sum, I32 a, I32 b) {
    return sum + I32(_mm256_madd_epi16(__m256i(a), __m256i(b)));
  }
  static I32 nearest(Of<float> values) { return I32(_mm256_cvtps_epi32(__m256(values))); }
  static Of<double> fused(Of<double> a, Of<double> b, Of<double> c) {
    return _mm256_fmadd_pd(a, b, c);
  }

 private:
  template <class Lane, class Word>
  static __m256i cut_to_words(Of<Lane> values) {
    if constexpr (sizeof(Lane) == sizeof(Word)) {
      return __m256i(values);
    } else {
      // Bytes move only within a half of the register, so a second step joins the halves.
      const Of<std::uint8_t> place = {0, 1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 0,
                                      0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7};
      constexpr std::uint8_t word = sizeof(Word);
      constexpr std::uint8_t lane = sizeof(Lane);
      const auto source = __m256i(place / word * lane + place % word);
      const __m256i halves = _mm256_shuffle_epi8(__m256i(values), source);
      if constexpr (lane == 2 * word) {
        return _mm256_permute4x64_epi64(halves, 0b10'00);
      }
      const __m256i joined = _mm256_permutevar8x32_epi32(halves, __m256i(U32{0, 4}));
      return lane == 4 * word ? joined : _mm256_shufflelo_epi16(joined, 0b10'00);
    }
  }
};

}  // namespace residua::simd::avx2
