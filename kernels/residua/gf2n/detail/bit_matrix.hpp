#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/core/view.hpp"
#include "residua/gf2n/detail/scratch.hpp"
#include "residua/simd/gf2n_bit_kernels.hpp"

namespace residua::gf2n::detail {

using simd::gf2n::Segment;
using simd::gf2n::segment_words;
using simd::gf2n::word_bits;

/// The words that hold `count` elements of GF(2).
constexpr std::size_t words_for(std::size_t count) {
  return (count + word_bits - 1) / word_bits;
}

/// The strips that hold `words` words of each row.
constexpr std::size_t strips_for(std::size_t words) {
  return (words + segment_words - 1) / segment_words;
}

/// A matrix over GF(2) with 64 elements to a word. It starts as zeros. It is stored in strips of
/// 256 columns, so that a product with one set of tables passes over adjacent memory.
class BitMatrix {
 public:
  /// With `words` words in each row.
  BitMatrix(std::size_t rows, std::size_t words);

  const simd::gf2n::BitKernels& kernels() const { return kernels_; }
  std::size_t rows() const { return rows_; }
  std::size_t words() const { return words_; }

  /// The segments of all rows in strip s.
  Segment* strip(std::size_t s) { return segments_.data() + s * stride_; }
  const Segment* strip(std::size_t s) const { return segments_.data() + s * stride_; }

  std::uint64_t& word(std::size_t i, std::size_t w) {
    return strip(w / segment_words)[i].words[w % segment_words];
  }
  const std::uint64_t& word(std::size_t i, std::size_t w) const {
    return strip(w / segment_words)[i].words[w % segment_words];
  }

  bool is_zero_row(std::size_t i) const;

  /// Copies `from` into the first rows, starting at word w.
  template <class Word>
  void pack(MatrixView<const Word> from, std::size_t w, int threads);

  /// Copies each row i, starting at word w, to row destinations[i] of `to` if there is such a row.
  /// Without destinations, it goes to row i.
  template <class Word>
  void unpack(std::size_t w, const std::size_t* destinations, MatrixView<Word> to,
              int threads) const;

  /// Fills `to` from row i, starting at word w. It is inline, since short rows feel a call.
  template <class Word>
  void unpack_row(std::size_t i, std::size_t w, VectorView<Word> to) const {
    if constexpr (sizeof(Word) == 1) {
      if (to.stride() == 1) {
        return kernels_.unpack({strip(0) + i, stride_, w}, to.size(), to.data());
      }
    }
    unpack_in_chunks(i, w, to);
  }

 private:
  template <class Word>
  void pack_row(VectorView<const Word> from, std::size_t i, std::size_t w);
  template <class Word>
  void unpack_in_chunks(std::size_t i, std::size_t w, VectorView<Word> to) const;

  const simd::gf2n::BitKernels& kernels_;
  std::size_t rows_;
  std::size_t words_;
  std::size_t stride_;
  Scratch<Segment> segments_;
};

}  // namespace residua::gf2n::detail
