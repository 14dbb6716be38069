#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/multimod_kernels.hpp"

/// Sums of products that are reduced only at their end.
///
/// A `Wide` type is a Lanes50 with these further members:
/// - Words: `width` unsigned 64-bit integers with the usual operators; from_words and to_words
///   convert integers below 2^52. Two Vectors can be added with + while they stay below 2^51.
/// - Sum: starts as {}, and has +. add_product adds the product of two Vectors below 2^51, at most
///   1024 times, and add_words adds Words below 2^53.
/// - split(sum, products), given the number of products, returns a Split.
/// - short_product: the product of two Words below 2^32.
/// - in_register: returns its argument, which the compiler should not load again for each use.
/// - tag: bits that turn Words below 2^52 into a Vector, which is too large by a constant.
/// - product_tile, crt_tile: the Tiles of Sums that fit the registers.
/// - sizes: the level's Tuning::multimod.
namespace residua::simd::generic {

struct Tile {
  std::size_t rows;
  std::size_t cols;
};

/// The integer low + high * 2^digit_bits, with low a digit.
template <class Wide>
struct Split {
  typename Wide::Words low;
  typename Wide::Words high;
};

template <class Wide>
typename Wide::Words load_words(const std::uint64_t* from) {
  typename Wide::Words words;
  __builtin_memcpy(&words, from, sizeof words);
  return words;
}

template <class Wide>
void store_words(std::uint64_t* to, typename Wide::Words words) {
  __builtin_memcpy(to, &words, sizeof words);
}

template <class Wide>
typename Wide::Vector splat(std::uint64_t value) {
  return Wide::from_words(typename Wide::Words{} + value);
}

/// The Vector with these bits.
template <class Wide>
typename Wide::Vector as_vector(typename Wide::Words bits) {
  return __builtin_bit_cast(typename Wide::Vector, bits);
}

/// By how much Words with the tag are too large. Winograd's inner product adds a term of each
/// factor, so subtracting this from the packed factor spares converting the other one.
template <class Wide>
typename Wide::Vector tag_excess() {
  return as_vector<Wide>(typename Wide::Words{} + Wide::tag);
}

template <class Wide>
void store_packed(std::uint64_t* to, typename Wide::Vector value) {
  store_words<Wide>(to, __builtin_bit_cast(typename Wide::Words, value - tag_excess<Wide>()));
}

template <class Wide>
typename Wide::Vector load_packed(const std::uint64_t* from) {
  return as_vector<Wide>(load_words<Wide>(from)) + tag_excess<Wide>();
}

/// `chosen` where the mask is all ones, and `other` where it is 0.
template <class Wide>
typename Wide::Vector select(typename Wide::Words mask, typename Wide::Vector chosen,
                             typename Wide::Vector other) {
  return Wide::from_words((Wide::to_words(chosen) & mask) | (Wide::to_words(other) & ~mask));
}

/// Reduces a Sum by way of 2^digit_bits = shortfall (mod p).
template <class Wide>
struct Folding {
  using Words = typename Wide::Words;
  using Vector = typename Wide::Vector;

  /// A prime for each lane.
  static Folding of_lanes(const Modulus* primes) {
    std::uint64_t values[Wide::width];
    for (std::size_t lane = 0; lane < Wide::width; ++lane) {
      values[lane] = primes[lane].p;
    }
    const Words shortfall = (digit_mask + 1) - load_words<Wide>(values);
    const auto moduli = Wide::lane_moduli(primes);
    return {moduli, shortfall, Wide::prepare(Wide::from_words(shortfall), moduli)};
  }

  /// Requires value < 2p.
  Vector below_p(Words value) const { return Wide::add(Wide::from_words(value), Vector{}, moduli); }

  Vector negate(Vector value) const { return Wide::subtract(Vector{}, value, moduli); }

  /// The folded high part is below 2^50 + 2^44, which Wide::multiply has room for.
  Vector reduce(const typename Wide::Sum& sum, std::size_t products) const {
    const Split<Wide> parts = Wide::split(sum, products);
    const Words high =
        (parts.high & digit_mask) + Wide::short_product(parts.high >> digit_bits, shortfall);
    return Wide::add(below_p(parts.low), Wide::multiply(Wide::from_words(high), radix, moduli),
                     moduli);
  }

  typename Wide::Moduli moduli;
  Words shortfall;
  typename Wide::Multiplier radix;
};

/// Winograd's inner product, with one multiplication for two terms:
///   a0 b0 + a1 b1 = (a0 + b1)(a1 + b0) - a0 a1 - b0 b1.
/// Adds the first product of the right side, for `pairs` pairs of terms. The caller subtracts the
/// other two, each of which belongs to a whole row or column. `left(i, k)` is term k of row i, as
/// Words with the tag, and `panel` has `panel_cols` packed vectors for each term.
template <class Wide, std::size_t Rows, std::size_t Cols, class Left>
[[gnu::always_inline]] inline void add_paired_products(typename Wide::Sum (&sums)[Rows][Cols],
                                                       const Left& left, const std::uint64_t* panel,
                                                       std::size_t panel_cols, std::size_t pairs) {
  for (std::size_t k = 0; k < 2 * pairs; k += 2, panel += 2 * panel_cols * Wide::width) {
    typename Wide::Vector even[Cols];
    typename Wide::Vector odd[Cols];
#pragma GCC unroll 8
    for (std::size_t j = 0; j < Cols; ++j) {
      even[j] = Wide::in_register(as_vector<Wide>(load_words<Wide>(panel + j * Wide::width)));
      odd[j] = Wide::in_register(
          as_vector<Wide>(load_words<Wide>(panel + (panel_cols + j) * Wide::width)));
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Rows; ++i) {
      const auto first = Wide::in_register(as_vector<Wide>(left(i, k)));
      const auto second = Wide::in_register(as_vector<Wide>(left(i, k + 1)));
#pragma GCC unroll 8
      for (std::size_t j = 0; j < Cols; ++j) {
        Wide::add_product(sums[i][j], first + odd[j], second + even[j]);
      }
    }
  }
}

/// Adds the products of terms 2i and 2i + 1 of each of Count lines; `term(line, k)` is term k.
template <class Wide, std::size_t Count, class Term>
[[gnu::always_inline]] inline void add_pair_sums(typename Wide::Sum (&sums)[Count],
                                                 const Term& term, std::size_t pairs) {
  for (std::size_t k = 0; k < 2 * pairs; k += 2) {
#pragma GCC unroll 8
    for (std::size_t line = 0; line < Count; ++line) {
      Wide::add_product(sums[line], term(line, k), term(line, k + 1));
    }
  }
}

}  // namespace residua::simd::generic
