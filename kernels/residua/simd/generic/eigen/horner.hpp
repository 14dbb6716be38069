#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/horner_kernels.hpp"

namespace residua::simd::generic {

/// The kernels of HornerKernels over `Pairs`, a vector of `width` 32-bit lanes, each of which
/// holds a sum or two 16-bit digits. It has load, store, broadcast (of one pair) and
/// add_products, and says how many digit positions (`tile_digits`) fit its registers.
template <class Pairs>
struct Horner {
  using Vector = typename Pairs::Vector;
  static constexpr std::size_t panel_pairs = panel_width / 2;

  /// The sums of 2 * width rows from `row` on, at Digits positions from `digit` on.
  template <std::size_t Digits>
  static void multiply_tile(const PanelProduct& product, std::size_t row, std::size_t digit,
                            std::int32_t* sums) {
    Vector upper[Digits] = {};
    Vector lower[Digits] = {};
    const std::int16_t* entries = product.matrix + 2 * row;
    for (std::size_t plane = 0; plane < product.planes; ++plane) {
      for (std::size_t first = 0; first < product.column_pairs; first += panel_pairs) {
        const std::size_t left = product.column_pairs - first;
        const std::int16_t* pair =
            product.vector[first / panel_pairs] + digit * panel_width - plane * panel_width;
        const std::int16_t* end = pair + 2 * (left < panel_pairs ? left : panel_pairs);
        // Much of the vector was just written by other cores.
        if (row == 0 && digit + 2 * Digits <= product.length) {
          for (std::size_t d = Digits; d < 2 * Digits; ++d) {
            __builtin_prefetch(pair + d * panel_width);
          }
        }
        for (; pair != end; pair += 2, entries += 2 * panel_width) {
          const Vector upper_entries = Pairs::load(entries);
          const Vector lower_entries = Pairs::load(entries + 2 * Pairs::width);
#pragma GCC unroll 12
          for (std::size_t d = 0; d < Digits; ++d) {
            const Vector factors = Pairs::broadcast(pair + d * panel_width);
            upper[d] = Pairs::add_products(upper[d], upper_entries, factors);
            lower[d] = Pairs::add_products(lower[d], lower_entries, factors);
          }
        }
      }
    }
#pragma GCC unroll 12
    for (std::size_t d = 0; d < Digits; ++d) {
      Pairs::store(sums + (digit + d) * panel_width + row, upper[d]);
      Pairs::store(sums + (digit + d) * panel_width + row + Pairs::width, lower[d]);
    }
  }

  static void multiply(const PanelProduct& product, std::int32_t* sums) {
    for (std::size_t row = 0; row < product.rows; row += 2 * Pairs::width) {
      std::size_t digit = 0;
      for (; digit + Pairs::tile_digits <= product.length; digit += Pairs::tile_digits) {
        multiply_tile<Pairs::tile_digits>(product, row, digit, sums);
      }
      for (; digit < product.length; digit += digit_granule) {
        multiply_tile<digit_granule>(product, row, digit, sums);
      }
    }
  }

  // The compiler vectorises the loops over a panel's width below.

  static std::size_t carry(const std::int32_t* sums, std::size_t length, int bits,
                           std::int16_t* digits) {
    const std::int32_t half = 1 << (bits - 1);
    std::int32_t carries[panel_width] = {};
    for (std::size_t at = 0; at < length * panel_width; at += panel_width) {
#pragma omp simd
      for (std::size_t i = 0; i < panel_width; ++i) {
        const std::int32_t shifted = sums[at + i] + carries[i] + half;
        carries[i] = shifted >> bits;
        digits[at + i] = static_cast<std::int16_t>((shifted & (2 * half - 1)) - half);
      }
    }
    std::size_t used = length * panel_width;
    while (used > 0 && digits[used - 1] == 0) {
      --used;
    }
    return (used + panel_width - 1) / panel_width;
  }

  /// A number in balanced digits has the sign of its highest digit that is not 0.
  static void find_signs(const std::int16_t* digits, std::size_t length, std::int32_t* signs) {
    std::int16_t highest[panel_width] = {};
    for (std::size_t at = 0; at < length * panel_width; at += panel_width) {
#pragma omp simd
      for (std::size_t i = 0; i < panel_width; ++i) {
        const std::int16_t digit = digits[at + i];
        const std::int16_t below = highest[i];
        highest[i] = digit != 0 ? digit : below;
      }
    }
    for (std::size_t i = 0; i < panel_width; ++i) {
      signs[i] = highest[i] < 0 ? -1 : 1;
    }
  }

  static void to_limbs(const std::int16_t* digits, std::size_t length, int bits,
                       std::int32_t* signs, std::uint64_t* limbs) {
    find_signs(digits, length, signs);
    std::int32_t borrows[panel_width] = {};
    std::uint32_t plain[panel_width] = {};
    std::uint64_t pending[panel_width] = {};
    int filled = 0;
    for (std::size_t at = 0; at < length * panel_width; at += panel_width) {
#pragma omp simd
      for (std::size_t i = 0; i < panel_width; ++i) {
        const std::int32_t value = signs[i] * digits[at + i] + borrows[i];
        borrows[i] = value >> bits;
        plain[i] = value & ((1 << bits) - 1);
        pending[i] |= std::uint64_t{plain[i]} << filled;
      }
      filled += bits;
      if (filled >= 64) {
        filled -= 64;
#pragma omp simd
        for (std::size_t i = 0; i < panel_width; ++i) {
          limbs[i] = pending[i];
          pending[i] = plain[i] >> (bits - filled);
        }
        limbs += panel_width;
      }
    }
    for (std::size_t i = 0; i < panel_width; ++i) {
      limbs[i] = pending[i];
    }
  }

  static HornerKernels table() { return {multiply, carry, to_limbs}; }
};

}  // namespace residua::simd::generic
