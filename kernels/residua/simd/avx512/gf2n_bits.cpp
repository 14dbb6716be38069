#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/gf2n/bits.hpp"

namespace residua::simd::avx512 {
namespace {

using gf2n::Segment;
using gf2n::segment_words;

struct Bits {
  using Vector = std::uint64_t __attribute__((vector_size(64)));

  static Vector having_bit(Vector words, std::uint64_t bit) {
    const __mmask8 lacking = _mm512_testn_epi64_mask(__m512i(words), _mm512_set1_epi64(bit));
    const __m512i ones = _mm512_set1_epi64(-1);
    return Vector(_mm512_mask_xor_epi64(ones, lacking, ones, ones));
  }
  static std::uint64_t pack(const std::uint8_t* from) {
    const __m512i bytes = _mm512_loadu_si512(from);
    return _mm512_test_epi8_mask(bytes, bytes);
  }
  static void unpack(std::uint64_t word, std::uint8_t* to) {
    _mm512_storeu_si512(to, _mm512_maskz_set1_epi8(word, 1));
  }
};

// The product works on blocks of 8 by 8 bits, each in a word, with a byte for a row. GFNI's affine
// instruction multiplies eight pairs of them.

/// A permutation of bytes, in which byte i comes from byte source(i).
struct ByteOrder {
  alignas(64) std::uint8_t sources[64] = {};

  template <class Source>
  explicit constexpr ByteOrder(Source source) {
    for (int i = 0; i < 64; ++i) {
      sources[i] = static_cast<std::uint8_t>(source(i));
    }
  }
  __m512i of(__m512i bytes) const {
    return _mm512_permutexvar_epi8(_mm512_loadu_si512(sources), bytes);
  }
  __m512i of(__m512i first, __m512i second) const {
    return _mm512_permutex2var_epi8(first, _mm512_loadu_si512(sources), second);
  }
};

/// From a word of each of eight rows to their blocks, and to those with the last row first.
constexpr ByteOrder to_blocks([](int i) { return i % 8 * 8 + i / 8; });
constexpr ByteOrder to_reversed_blocks([](int i) { return (7 - i % 8) * 8 + i / 8; });

/// From the blocks of two words of eight rows to those words of four rows, and from two such
/// results to the segments of two rows.
template <int Half>
constexpr ByteOrder to_four_rows([](int i) { return i % 16 * 8 + 4 * Half + i / 16; });
template <int Half>
constexpr ByteOrder to_two_rows([](int i) {
  return i / 16 % 2 * 64 + (2 * Half + i / 32) * 16 + i % 16;
});

/// The first `count` of eight words that lie `stride` apart, and then zeros.
__m512i gather(const std::uint64_t* words, std::size_t stride, std::size_t count) {
  if (stride == 1 && count >= 8) {
    return _mm512_loadu_si512(words);
  }
  const auto at = [&](std::size_t i) { return i < count ? words[i * stride] : 0; };
  return _mm512_setr_epi64(at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7));
}

/// The sources, as the matrices of the affine instruction: blocks that are transposed.
struct SourceBlocks {
  __m512i blocks[8][segment_words] = {};

  explicit SourceBlocks(const gf2n::BitProduct& product) {
    const __m512i reversal = _mm512_set1_epi64(0x0102040810204080);
    for (std::size_t k = 0; k < product.depth; k += 8) {
      for (std::size_t w = 0; w < segment_words; ++w) {
        std::uint64_t words[8] = {};
        for (std::size_t i = 0; i < 8 && k + i < product.depth; ++i) {
          words[i] = product.sources[k + i].words[w];
        }
        const __m512i rows = to_reversed_blocks.of(_mm512_loadu_si512(words));
        blocks[k / 8][w] = _mm512_gf2p8affine_epi64_epi8(reversal, rows, 0);
      }
    }
  }
};

/// Adds to the first `count` of eight targets. `factors` are their eight blocks.
[[gnu::always_inline]] inline void add_to_eight(const SourceBlocks& sources,
                                                const std::uint64_t* factors, Segment* targets,
                                                std::size_t count) {
  __m512i sums[segment_words] = {};
#pragma GCC unroll 8
  for (std::size_t k = 0; k < 8; ++k) {
    for (std::size_t w = 0; w < segment_words; ++w) {
      sums[w] ^=
          _mm512_gf2p8affine_epi64_epi8(_mm512_set1_epi64(factors[k]), sources.blocks[k][w], 0);
    }
  }
  const __m512i left[] = {to_four_rows<0>.of(sums[0], sums[1]),
                          to_four_rows<1>.of(sums[0], sums[1])};
  const __m512i right[] = {to_four_rows<0>.of(sums[2], sums[3]),
                           to_four_rows<1>.of(sums[2], sums[3])};
  for (std::size_t i = 0; i < count; i += 2) {
    const ByteOrder& order = i % 4 == 0 ? to_two_rows<0> : to_two_rows<1>;
    const __mmask8 words = i + 1 < count ? 0xff : 0x0f;
    const __m512i before = _mm512_maskz_loadu_epi64(words, targets + i);
    _mm512_mask_storeu_epi64(targets + i, words, before ^ order.of(left[i / 4], right[i / 4]));
  }
}

void multiply_add(const gf2n::BitProduct& product) {
  const SourceBlocks sources(product);
  constexpr std::size_t batch = 64;
  for (std::size_t first = 0; first < product.rows; first += batch) {
    const std::size_t count = product.rows - first < batch ? product.rows - first : batch;
    alignas(64) std::uint64_t factors[batch];
    for (std::size_t i = 0; i < count; i += 8) {
      const std::uint64_t* const words = product.factors + (first + i) * product.factor_stride;
      _mm512_storeu_si512(factors + i,
                          to_blocks.of(gather(words, product.factor_stride, count - i)));
    }
    Segment* const targets = product.targets + first;
    std::size_t i = 0;
    for (; i + 8 <= count; i += 8) {
      add_to_eight(sources, factors + i, targets + i, 8);
    }
    if (i < count) {
      add_to_eight(sources, factors + i, targets + i, count - i);
    }
  }
}

}  // namespace
}  // namespace residua::simd::avx512

namespace residua::simd {

gf2n::BitKernels gf2n::BitKernels::avx512() {
  return BitKernelTable<avx512::Bits>::make(avx512::multiply_add);
}

}  // namespace residua::simd
