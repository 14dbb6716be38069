#pragma once

#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// MultimodKernels::divide_digits.
template <class Wide>
void divide_digits(const LaneDivision& division, std::uint64_t* digits) {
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
    const Words rest = (load_words<Wide>(digits + i) - borrow) & digit_mask;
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
  static constexpr std::size_t tile_digits = Wide::sizes.long_side;
  static constexpr std::size_t tile_vectors = Wide::sizes.short_side;
  static constexpr std::size_t values = tile_vectors * Wide::width;

  static void combine(const CrtBasis& basis, const std::uint64_t* multipliers, std::uint64_t* panel,
                      std::uint64_t* limbs, std::uint64_t* signs) {
    scale(basis, multipliers, panel);
    sum_digits(basis, panel, limbs);
    for (std::size_t lane = 0; lane < values; lane += Wide::width) {
      store_words<Wide>(signs + lane, pack_magnitudes(limbs + lane, basis.digit_count));
    }
  }

 private:
  using Words = typename Wide::Words;

  /// Turns the residues into the y(i), and appends q, the sum of the y(i) / p(i) rounded. Dividing
  /// by 2^digit_bits instead is off by at most max_crt_primes * 2^-18 in all.
  static void scale(const CrtBasis& basis, const std::uint64_t* multipliers, std::uint64_t* panel) {
    Words totals[tile_vectors] = {};
    for (std::size_t i = 0; i < basis.count; ++i, panel += values) {
      const auto moduli = Wide::moduli(basis.primes[i]);
      const auto factor = Wide::prepare(splat<Wide>(multipliers[i]), moduli);
      for (std::size_t j = 0; j < tile_vectors; ++j) {
        const auto scaled = Wide::multiply(Wide::load(panel + j * Wide::width), factor, moduli);
        Wide::store(panel + j * Wide::width, scaled);
        totals[j] += Wide::to_words(scaled);
      }
    }
    for (std::size_t j = 0; j < tile_vectors; ++j) {
      store_words<Wide>(panel + j * Wide::width, (totals[j] + digit_mask / 2) >> digit_bits);
      if (basis.terms > basis.count + 1) {
        store_words<Wide>(panel + values + j * Wide::width, Words{});
      }
    }
  }

  /// Writes the digits of the sums in two's complement.
  static void sum_digits(const CrtBasis basis, const std::uint64_t* panel, std::uint64_t* digits) {
    const std::size_t pairs = basis.terms / 2;
    typename Wide::Sum panel_sums[tile_vectors] = {};
    const auto term = [&](std::size_t j, std::size_t k) {
      return Wide::load(panel + k * values + j * Wide::width);
    };
    add_pair_sums<Wide>(panel_sums, term, pairs);
    // The corrections are subtracted with two units of the high part borrowed for the low one.
    Split<Wide> corrections[tile_vectors];
    for (std::size_t j = 0; j < tile_vectors; ++j) {
      const auto sum = Wide::split(panel_sums[j], pairs);
      corrections[j] = {sum.low - 2 * (digit_mask + 1), sum.high + 2};
    }
    Words carries[tile_vectors] = {};
    for (std::size_t first = 0; first < basis.digit_count; first += tile_digits) {
      const std::uint64_t* rows = basis.digits + first * basis.terms;
      const auto left = [&](std::size_t i, std::size_t k) {
        return splat<Wide>(rows[i * basis.terms + k]);
      };
      typename Wide::Sum sums[tile_digits][tile_vectors] = {};
      add_paired_products<Wide>(sums, left, panel, pairs);
#pragma GCC unroll 8
      for (std::size_t i = 0; i < tile_digits; ++i) {
        const std::uint64_t* row_sum = basis.pair_sums + 2 * (first + i);
#pragma GCC unroll 8
        for (std::size_t j = 0; j < tile_vectors; ++j) {
          const Split<Wide> sum = Wide::split(sums[i][j], pairs);
          const Words low = (sum.low - corrections[j].low - row_sum[0]) + carries[j];
          carries[j] = (sum.high - corrections[j].high - row_sum[1]) + (low >> digit_bits);
          store_words<Wide>(digits + (first + i) * values + j * Wide::width, low & digit_mask);
        }
      }
    }
  }

  /// Turns digits into the limbs of their magnitude in place, and returns the signs.
  static Words pack_magnitudes(std::uint64_t* words, std::size_t digit_count) {
    const Words sign = load_words<Wide>(words + (digit_count - 1) * values) >> (digit_bits - 1);
    const Words flip = -sign & digit_mask;
    std::uint64_t* out = words;
    Words carry = sign;
    Words limb = {};
    int filled = 0;
    for (std::size_t d = 0; d < digit_count; ++d) {
      const Words sum = (load_words<Wide>(words + d * values) ^ flip) + carry;
      const Words digit = sum & digit_mask;
      carry = sum >> digit_bits;
      limb |= digit << filled;
      filled += digit_bits;
      if (filled >= 64) {
        store_words<Wide>(out, limb);
        out += values;
        filled -= 64;
        limb = digit >> (digit_bits - filled);
      }
    }
    store_words<Wide>(out, limb);
    return sign;
  }
};

}  // namespace residua::simd::generic
