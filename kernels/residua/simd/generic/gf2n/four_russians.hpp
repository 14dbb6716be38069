#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_bit_kernels.hpp"

namespace residua::simd::gf2n {

/// The product by the method of the Four Russians: a table holds all sums of a few sources, and a
/// digit of a factor selects one. Lanes::Vector is a vector of words, at most a Segment long.
template <class Lanes>
class FourRussians {
 public:
  static void multiply_add(const BitProduct& product) {
    for (std::size_t word = 0; word < segment_words; word += sizeof(Vector) / 8) {
      if (product.rows < least_rows_for_long_digits) {
        add_sums<4>(product, word);
      } else {
        add_sums<6>(product, word);
      }
    }
  }

 private:
  using Vector = typename Lanes::Vector;

  // Digits of 4 bits cost 256 + 16 rows operations, and those of 6 bits 704 + 11 rows. The tables
  // of the latter take 22 KB; longer digits would not fit the first-level cache.
  static constexpr std::size_t least_rows_for_long_digits = 90;

  static Vector load(const Segment& segment, std::size_t word) {
    Vector value;
    __builtin_memcpy(&value, segment.words + word, sizeof(value));
    return value;
  }

  /// All sums of the `Bits` sources from `first` on.
  template <std::size_t Bits>
  [[gnu::always_inline]] static void list_sums(const BitProduct& product, std::size_t first,
                                               std::size_t word, Vector* sums) {
    sums[0] = Vector{};
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Bits; ++k) {
      const bool exists = first + k < product.depth;
      const Vector source = exists ? load(product.sources[first + k], word) : Vector{};
      const std::size_t listed = std::size_t{1} << k;
#pragma GCC unroll 4
      for (std::size_t i = 0; i < listed; ++i) {
        sums[listed + i] = sums[i] ^ source;
      }
    }
  }

  template <std::size_t Bits>
  static void fill_table(const BitProduct& product, std::size_t first, std::size_t word,
                         Vector* table) {
    constexpr std::size_t side = std::size_t{1} << Bits / 2;
    Vector low[side];
    Vector high[side];
    list_sums<Bits / 2>(product, first, word, low);
    list_sums<Bits / 2>(product, first + Bits / 2, word, high);
#pragma GCC unroll 64
    for (std::size_t i = 0; i < side * side; ++i) {
      table[i] = high[i / side] ^ low[i % side];
    }
  }

  template <std::size_t Bits>
  [[gnu::noinline]] static void add_sums(const BitProduct product, std::size_t word) {
    constexpr std::size_t digits = (word_bits + Bits - 1) / Bits;
    Vector tables[digits][std::size_t{1} << Bits];
    for (std::size_t d = 0; d < digits; ++d) {
      tables[d][0] = Vector{};
      if (d * Bits < product.depth) {
        fill_table<Bits>(product, d * Bits, word, tables[d]);
      }
    }
    for (std::size_t i = 0; i < product.rows; ++i) {
      const std::uint64_t factor = product.factors[i * product.factor_stride];
      Vector sum = load(product.targets[i], word);
#pragma GCC unroll 16
      for (std::size_t d = 0; d < digits; ++d) {
        sum ^= entry<Bits>(tables[d], factor, d * Bits);
      }
      __builtin_memcpy(product.targets[i].words + word, &sum, sizeof(sum));
    }
  }

  /// The entry for the digit at bit `first`. One rotation and one mask give its offset in bytes.
  template <std::size_t Bits>
  [[gnu::always_inline]] static Vector entry(const Vector* table, std::uint64_t factor,
                                             std::size_t first) {
    const std::size_t bits = first + Bits <= word_bits ? Bits : word_bits - first;
    const std::size_t turn = (first - __builtin_ctz(sizeof(Vector))) % word_bits;
    const std::uint64_t turned = factor >> turn | factor << -turn % word_bits;
    const std::size_t offset = turned & ((sizeof(Vector) << bits) - sizeof(Vector));
    return *reinterpret_cast<const Vector*>(reinterpret_cast<const char*>(table) + offset);
  }
};

}  // namespace residua::simd::gf2n
