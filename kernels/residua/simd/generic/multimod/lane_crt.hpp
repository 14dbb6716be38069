#pragma once

#include <utility>

#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// MultimodKernels::divide_digits.
template <class Wide>
void divide_digits(const LaneDivision& division, std::uint64_t digit, std::uint64_t* digits) {
  using Words = typename Wide::Words;
  const auto multiply_add = [](Words a, const std::uint64_t* b, Words addend) {
    typename Wide::Sum sum{};
    Wide::add_product(sum, Wide::from_words(a), Wide::load(b));
    Wide::add_words(sum, addend);
    return Wide::split(sum, 1);
  };
  const auto [count, primes, inverses, borrows] = division;
  for (std::size_t i = 0; i < count; i += Wide::width) {
    const Words borrow = load_words<Wide>(borrows + i);
    const Words rest = (digit - borrow) & digit_mask;
    const Words quotient = multiply_add(rest, inverses + i, Words{}).low;
    store_words<Wide>(digits + i, quotient);
    store_words<Wide>(borrows + i, multiply_add(quotient, primes + i, borrow).high);
  }
}

/// MultimodKernels::combine, with an integer in each lane. The sum of y(i) M / p(i), less q M, is
/// the product of the basis's digits with the panel of the y(i) and q, then a pass of carries.
template <class Wide>
class LaneCombiner {
 public:
  static constexpr std::size_t tile_digits = Wide::crt_tile.rows;

  static void combine(const CrtBasis& basis, const CrtInput& input, std::uint64_t* panel,
                      std::uint64_t* limbs, std::uint64_t* signs) {
    const std::size_t vectors = (input.count + width - 1) / width;
    weigh(basis, input, panel);
    std::size_t v = 0;
    for (; v + tile_vectors <= vectors; v += tile_vectors) {
      sum_digits<tile_vectors>(basis, panel + v * basis.terms * width,
                               limbs + v * basis.digit_count * width);
    }
    if (v < vectors) {
      sum_digits<1>(basis, panel + v * basis.terms * width, limbs + v * basis.digit_count * width);
    }
    for (v = 0; v < vectors; ++v) {
      store_words<Wide>(signs + v * width,
                        pack_magnitudes(limbs + v * basis.digit_count * width, basis.digit_count));
    }
  }

 private:
  using Words = typename Wide::Words;
  static constexpr std::size_t width = Wide::width;
  static constexpr std::size_t tile_vectors = Wide::crt_tile.cols;
  static_assert(tile_vectors <= 2, "at most one vector is left over");

  /// Past `count` words, the last one is repeated.
  template <std::size_t... Lane>
  static Words gather(const std::uint64_t* from, std::size_t stride, std::size_t count,
                      std::index_sequence<Lane...> /*lanes*/) {
    return Words{from[(Lane < count ? Lane : count - 1) * stride]...};
  }

  /// Packs the y(i), and then q, the sum of the y(i) / p(i) rounded, into a panel for each tile.
  /// Dividing by 2^digit_bits instead is off by at most max_crt_primes * 2^-18 in all.
  static void weigh(const CrtBasis basis, const CrtInput input, std::uint64_t* panel) {
    constexpr std::size_t primes_ahead = 8;
    const std::size_t vectors = (input.count + width - 1) / width;
    const std::size_t whole = input.count / width;
    const auto place = [&](std::size_t v, std::size_t term) {
      return panel +
             ((v - v % tile_vectors) * basis.terms + term * tile_vectors + v % tile_vectors) *
                 width;
    };
    Words totals[max_crt_values / width] = {};
    for (std::size_t i = 0; i < basis.count; ++i) {
      const auto moduli = Wide::moduli(basis.primes[i]);
      const auto factor = Wide::prepare(splat<Wide>(input.multipliers[i]), moduli);
      const std::uint64_t* later =
          input.rows[i + primes_ahead < basis.count ? i + primes_ahead : i];
      const auto weigh_vector = [&](std::size_t v, std::size_t count) {
        const std::size_t offset = (input.first + v * width) * input.stride;
        // Interleaved primes share their cache lines, so each asks for some of them.
        __builtin_prefetch(later + offset + (count == width ? i % width * input.stride : 0));
        const Words residues =
            gather(input.rows[i] + offset, input.stride, count, std::make_index_sequence<width>{});
        const auto weights = Wide::multiply(Wide::from_words(residues), factor, moduli);
        store_packed<Wide>(place(v, i), weights);
        totals[v] += Wide::to_words(weights);
      };
      for (std::size_t v = 0; v < whole; ++v) {
        weigh_vector(v, width);
      }
      if (whole < vectors) {
        weigh_vector(whole, input.count % width);
      }
    }
    for (std::size_t v = 0; v < vectors; ++v) {
      store_packed<Wide>(place(v, basis.terms - 1), splat<Wide>(0));
      store_packed<Wide>(place(v, basis.count),
                         Wide::from_words((totals[v] + digit_mask / 2) >> digit_bits));
    }
  }

  /// Writes the digits of the sums in two's complement.
  template <std::size_t Vectors>
  static void sum_digits(const CrtBasis basis, const std::uint64_t* panel, std::uint64_t* digits) {
    const std::size_t pairs = basis.terms / 2;
    typename Wide::Sum panel_sums[Vectors] = {};
    const auto term = [&](std::size_t j, std::size_t k) {
      return load_packed<Wide>(panel + (k * tile_vectors + j) * width);
    };
    add_pair_sums<Wide>(panel_sums, term, pairs);
    // The corrections are subtracted with two units of the high part borrowed for the low one.
    Split<Wide> corrections[Vectors];
    for (std::size_t j = 0; j < Vectors; ++j) {
      const auto sum = Wide::split(panel_sums[j], pairs);
      corrections[j] = {sum.low - 2 * (digit_mask + 1), sum.high + 2};
    }
    Words carries[Vectors] = {};
    for (std::size_t first = 0; first < basis.digit_count; first += tile_digits) {
      const std::uint64_t* rows = basis.digits + first * basis.terms;
      const auto left = [&](std::size_t i, std::size_t k) {
        return Words{} + rows[i * basis.terms + k];
      };
      typename Wide::Sum sums[tile_digits][Vectors] = {};
      add_paired_products<Wide>(sums, left, panel, tile_vectors, pairs);
#pragma GCC unroll 8
      for (std::size_t i = 0; i < tile_digits; ++i) {
        const std::uint64_t* row_sum = basis.pair_sums + 2 * (first + i);
#pragma GCC unroll 8
        for (std::size_t j = 0; j < Vectors; ++j) {
          const Split<Wide> sum = Wide::split(sums[i][j], pairs);
          const Words low = (sum.low - corrections[j].low - row_sum[0]) + carries[j];
          carries[j] = (sum.high - corrections[j].high - row_sum[1]) + (low >> digit_bits);
          store_words<Wide>(digits + (j * basis.digit_count + first + i) * width, low & digit_mask);
        }
      }
    }
  }

  /// Turns digits into the limbs of their magnitude in place, and returns the signs.
  static Words pack_magnitudes(std::uint64_t* words, std::size_t digit_count) {
    const Words sign = load_words<Wide>(words + (digit_count - 1) * width) >> (digit_bits - 1);
    const Words flip = -sign & digit_mask;
    std::uint64_t* out = words;
    Words carry = sign;
    Words limb = {};
    int filled = 0;
    for (std::size_t d = 0; d < digit_count; ++d) {
      const Words sum = (load_words<Wide>(words + d * width) ^ flip) + carry;
      const Words digit = sum & digit_mask;
      carry = sum >> digit_bits;
      limb |= digit << filled;
      filled += digit_bits;
      if (filled >= 64) {
        store_words<Wide>(out, limb);
        out += width;
        filled -= 64;
        limb = digit >> (digit_bits - filled);
      }
    }
    store_words<Wide>(out, limb);
    return sign;
  }
};

}  // namespace residua::simd::generic
