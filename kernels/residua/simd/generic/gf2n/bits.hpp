#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_bit_kernels.hpp"

namespace residua::simd::gf2n {

/// Converts between up to 64 bytes and a word without vectors: a product moves eight bits at a
/// time. `Level` is a type of the level that compiles it.
template <class Level>
class ScalarBits {
 public:
  static std::uint64_t pack(const std::uint8_t* from, std::size_t count) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; count < 8 && i < count; ++i) {
      word |= std::uint64_t{from[i]} << i;
    }
    for (std::size_t i = 0; count >= 8 && i < count; i += 8) {
      const std::size_t first = i + 8 <= count ? i : count - 8;
      std::uint64_t bytes = 0;
      __builtin_memcpy(&bytes, from + first, sizeof(bytes));
      word |= little_endian(bytes) * 0x0102040810204080 >> 56 << first;
    }
    return word;
  }

  static void unpack(std::uint64_t word, std::size_t count, std::uint8_t* to) {
    constexpr std::uint64_t each_byte = 0x0101010101010101;
    for (std::size_t i = 0; count < 8 && i < count; ++i) {
      to[i] = word >> i & 1;
    }
    for (std::size_t i = 0; count >= 8 && i < count; i += 8) {
      const std::size_t first = i + 8 <= count ? i : count - 8;
      const std::uint64_t own_bits = (word >> first & 0xff) * each_byte & 0x8040201008040201;
      const std::uint64_t bytes = little_endian((own_bits + 0x7f * each_byte) >> 7 & each_byte);
      __builtin_memcpy(to + first, &bytes, sizeof(bytes));
    }
  }

 private:
  static std::uint64_t little_endian(std::uint64_t bytes) {
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? bytes : __builtin_bswap64(bytes);
  }
};

/// Builds a level's table from its product and its Lanes:
///
///   Vector        words that are added by ^
///   having_bit    all ones in the words of a Vector that have this one bit, and 0 in the others
///   pack, unpack  convert between 64 bytes and a word
template <class Lanes>
class BitKernelTable {
 public:
  static BitKernels make(void (*multiply_add)(const BitProduct&)) {
    return {multiply_add, eliminate, pack, unpack};
  }

 private:
  using Vector = typename Lanes::Vector;

  static std::uint64_t eliminate(BitPanel& panel, std::uint64_t candidates) {
    const std::size_t count = panel.count;
    std::uint64_t found = 0;
    for (; candidates != 0; candidates &= candidates - 1) {
      const int row = __builtin_ctzll(candidates);
      const std::uint64_t word = panel.words[row];
      const std::uint64_t sum = panel.sums[row];
      if (word == 0) {
        continue;
      }
      for (std::size_t i = 0; i < count; i += sizeof(Vector) / 8) {
        Vector words;
        Vector sums;
        __builtin_memcpy(&words, panel.words + i, sizeof(Vector));
        __builtin_memcpy(&sums, panel.sums + i, sizeof(Vector));
        const Vector gains = Lanes::having_bit(words, word & -word);
        words ^= gains & word;
        sums ^= gains & sum;
        __builtin_memcpy(panel.words + i, &words, sizeof(Vector));
        __builtin_memcpy(panel.sums + i, &sums, sizeof(Vector));
      }
      panel.words[row] = word;
      panel.sums[row] = sum;
      found |= std::uint64_t{1} << row;
    }
    return found;
  }

  template <class Row>
  static auto& word_of(Row row, std::size_t i) {
    const std::size_t w = row.first + i;
    return row.segments[w / segment_words * row.stride].words[w % segment_words];
  }

  // A last, partial word overlaps the one before it, if there is one.
  static void pack(const std::uint8_t* from, std::size_t count, const BitRow<Segment>& to) {
    const BitRow<Segment> row = to;
    const std::size_t whole = count / word_bits;
    const std::size_t rest = count % word_bits;
    for (std::size_t i = 0; i < whole; ++i) {
      word_of(row, i) = Lanes::pack(from + i * word_bits);
    }
    if (rest != 0) {
      word_of(row, whole) = whole == 0
                                ? ScalarBits<Lanes>::pack(from, rest)
                                : Lanes::pack(from + count - word_bits) >> (word_bits - rest);
    }
  }

  static void unpack(const BitRow<const Segment>& from, std::size_t count, std::uint8_t* to) {
    const BitRow<const Segment> row = from;
    const std::size_t whole = count / word_bits;
    const std::size_t rest = count % word_bits;
    for (std::size_t i = 0; i < whole; ++i) {
      Lanes::unpack(word_of(row, i), to + i * word_bits);
    }
    if (rest != 0 && whole != 0) {
      const std::uint64_t last = word_of(row, whole - 1) >> rest | word_of(row, whole)
                                                                       << (word_bits - rest);
      Lanes::unpack(last, to + count - word_bits);
    } else if (rest != 0) {
      ScalarBits<Lanes>::unpack(word_of(row, 0), rest, to);
    }
  }
};

}  // namespace residua::simd::gf2n
