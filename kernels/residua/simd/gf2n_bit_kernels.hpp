#pragma once

#include <cstddef>
#include <cstdint>

/// The micro-kernels of GF(2), on 64 elements to a word. Element j of a word is its bit j.
namespace residua::simd::gf2n {

inline constexpr std::size_t word_bits = 64;
inline constexpr std::size_t segment_words = 4;

/// 256 adjacent elements of a row.
struct alignas(32) Segment {
  std::uint64_t words[segment_words];
};

/// The words of a row from number `first` on. Word w is in segments[w / segment_words * stride].
template <class SegmentType>
struct BitRow {
  SegmentType* segments;
  std::size_t stride;
  std::size_t first;
};

/// Target i gains source k for each bit k that is set in factors[i factor_stride]. The targets may
/// overlap the sources, which are read first.
struct BitProduct {
  const std::uint64_t* factors;  ///< each below 2^depth
  std::size_t factor_stride;
  const Segment* sources;
  std::size_t depth;  ///< at most word_bits
  Segment* targets;
  std::size_t rows;
};

/// Gauss-Jordan elimination on up to 64 rows, of which it sees one word at a time.
struct BitPanel {
  alignas(64) std::uint64_t words[word_bits];  ///< 0 from `count` on
  alignas(64) std::uint64_t sums[word_bits];   ///< the original rows whose sum each row is
  std::size_t count;
};

struct BitKernels {
  void (*multiply_add)(const BitProduct& product);

  /// Each of the rows in the set `candidates` in turn takes its lowest bit as a pivot, if it has
  /// one, and is added to the other rows that have this bit. Returns the set of those that did.
  std::uint64_t (*eliminate)(BitPanel& panel, std::uint64_t candidates);

  /// Convert between `count` bytes of 0 or 1 and words. The rest of the last word is packed as 0.
  void (*pack)(const std::uint8_t* from, std::size_t count, const BitRow<Segment>& to);
  void (*unpack)(const BitRow<const Segment>& from, std::size_t count, std::uint8_t* to);

  static BitKernels portable();
  static BitKernels avx2();
  static BitKernels avx512();
};

}  // namespace residua::simd::gf2n
