#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx512/assembly.hpp"
#include "residua/simd/generic/lane_vector.hpp"

namespace residua::simd::avx512 {

/// What generic kernels need of 512-bit registers beyond the operators of the vector extension.
struct Registers {
  static constexpr std::size_t bytes = 64;

  template <class Lane>
  using Of = typename generic::LaneVectorType<Lane, bytes>::Type;
  using U16 = Of<std::uint16_t>;
  using U32 = Of<std::uint32_t>;
  using U64 = Of<std::uint64_t>;
  using I32 = Of<std::int32_t>;

  /// `count` words, each widened to a lane. Other lanes are 0.
  template <class Lane, class Word>
  static Of<Lane> load(const Word* from, std::size_t count) {
    const std::uint64_t mask = first_bits(count * sizeof(Word));
    if constexpr (sizeof(Lane) == sizeof(Word)) {
      return Of<Lane>(_mm512_maskz_loadu_epi8(mask, from));
    } else if constexpr (sizeof(Lane) == 4 && sizeof(Word) == 1) {
      return Of<Lane>(_mm512_cvtepu8_epi32(_mm_maskz_loadu_epi8(mask, from)));
    } else if constexpr (sizeof(Lane) == 4 && sizeof(Word) == 2) {
      return Of<Lane>(_mm512_cvtepu16_epi32(_mm256_maskz_loadu_epi8(mask, from)));
    } else {
      static_assert(sizeof(Lane) == 8 && sizeof(Word) == 4);
      return Of<Lane>(_mm512_cvtepu32_epi64(_mm256_maskz_loadu_epi8(mask, from)));
    }
  }

  /// The first `count` lanes, each cut to a word.
  template <class Lane, class Word>
  static void store(Word* to, Of<Lane> values, std::size_t count) {
    const std::uint64_t mask = first_bits(count * sizeof(Word));
    if constexpr (sizeof(Lane) == sizeof(Word)) {
      _mm512_mask_storeu_epi8(to, mask, __m512i(values));
    } else {
      const Of<std::uint8_t> place = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                      11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,
                                      22, 23, 24, 25, 26, 27, 28, 29, 30, 31};
      constexpr std::uint8_t word = sizeof(Word);
      constexpr std::uint8_t lane = sizeof(Lane);
      const auto source = __m512i(place / word * lane + place % word);
      const __m512i words = _mm512_permutexvar_epi8(source, __m512i(values));
      if constexpr (lane == 2 * word) {
        _mm256_mask_storeu_epi8(to, mask, _mm512_castsi512_si256(words));
      } else {
        _mm_mask_storeu_epi8(to, mask, _mm512_castsi512_si128(words));
      }
    }
  }

  static U16 multiply_high(U16 a, U16 b) { return U16(_mm512_mulhi_epu16(__m512i(a), __m512i(b))); }

  /// The full products of the lanes' low halves.
  static U64 multiply_halves(U64 a, U64 b) { return U64(_mm512_mul_epu32(__m512i(a), __m512i(b))); }

  /// The high halves of the lanes of `even` and `odd`, in turn.
  static U32 high_halves(U64 even, U64 odd) {
    return U32(_mm512_mask_shuffle_epi32(__m512i(odd), 0x5555, __m512i(even), _MM_PERM_DDBB));
  }

  /// Adds to each lane the two products of the signed halves of a and b.
  static I32 add_pair_products(I32 sum, I32 a, I32 b) { return vpdpwssd(sum, a, b); }

  static I32 nearest(Of<float> values) { return I32(_mm512_cvtps_epi32(__m512(values))); }

  /// a b + c, rounded once.
  static Of<double> fused(Of<double> a, Of<double> b, Of<double> c) {
    return Of<double>(_mm512_fmadd_pd(__m512d(a), __m512d(b), __m512d(c)));
  }

  static std::uint64_t first_bits(std::size_t count) { return _bzhi_u64(~std::uint64_t{0}, count); }
};

}  // namespace residua::simd::avx512
