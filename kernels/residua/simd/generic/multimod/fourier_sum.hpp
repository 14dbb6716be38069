#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/multimod/fourier.hpp"

namespace residua::simd::generic {

/// FourierKernels::reduced_sum. Every coefficient is below 2^51 in magnitude.
template <class R>
class FourierSummer {
 public:
  static void reduced_sum(const FourierPlan& plan, const FourierSum& sum, std::uint64_t* limbs,
                          std::size_t limb_count) {
    double* const multiple = sum.factors[sum.terms];
    multiply<1>(plan, sum, sum.terms, sum.fractions, 1, multiple);
    Fourier<R>::transform_back(plan, multiple);
    keep_upper_half(plan, Fourier<R>::points(multiple));
    Fourier<R>::transform(plan, multiple);

    constexpr std::size_t tile = 4;
    constexpr decltype(&multiply<1>) tiles[] = {multiply<1>, multiply<2>, multiply<3>, multiply<4>};
    for (std::size_t first = 0; first < sum.blocks;) {
      const std::size_t left = sum.blocks - first;
      const std::size_t count = left / ((left + tile - 1) / tile);
      tiles[count - 1](plan, sum, sum.terms + 1, sum.table + 2 * first, sum.blocks,
                       sum.products + first * sum.product_stride);
      for (const std::size_t end = first + count; first < end; ++first) {
        Fourier<R>::transform_back(plan, sum.products + first * sum.product_stride);
      }
    }
    carry_into_limbs(plan, sum, limbs, limb_count);
  }

 private:
  using Doubles = LaneVector<R, double>;
  using Words = LaneVector<R, std::uint64_t>;
  using Point = typename Fourier<R>::Point;

  /// Adding this rounds to an integer, and leaves it in the low bits of the double.
  static constexpr double rounder = 0x1.8p52;

  static Doubles rounded(Doubles value) { return (value + rounder) - rounder; }

  /// The sums for Blocks of the `blocks` blocks of a table, point by point.
  template <std::size_t Blocks>
  static void multiply(const FourierPlan& plan, const FourierSum& sum, std::size_t terms,
                       const double* table, std::size_t blocks, double* out) {
    double* const* const factors = sum.factors;
    const std::size_t stride = sum.product_stride;
    for (std::size_t point = 0, size = plan.size; point < size; ++point) {
      Doubles re[Blocks] = {};
      Doubles im[Blocks] = {};
      for (std::size_t k = 0; k < terms; ++k) {
        const Point& factor = Fourier<R>::points(factors[k])[point];
        const double* const entries = table + 2 * (point * terms + k) * blocks;
#pragma GCC unroll 4
        for (std::size_t b = 0; b < Blocks; ++b) {
          re[b] += factor.re * entries[2 * b];
          im[b] += factor.im * entries[2 * b];
          re[b] -= factor.im * entries[2 * b + 1];
          im[b] += factor.re * entries[2 * b + 1];
        }
      }
#pragma GCC unroll 4
      for (std::size_t b = 0; b < Blocks; ++b) {
        Point& result = Fourier<R>::points(out + b * stride)[point];
        result.re = re[b];
        result.im = im[b];
      }
    }
  }

  /// Replaces a product by the digits of its quotient by radix^size, rounded.
  static void keep_upper_half(const FourierPlan plan, Point* x) {
    const auto radix = static_cast<double>(std::int64_t{1} << plan.digit_bits);
    const double reciprocal = 1 / radix;
    // What lies lower adds less than 2^51 / radix^7.
    Doubles carry = {};
    for (std::size_t i = plan.size - 6; i < plan.size; ++i) {
      carry = (carry + x[i].re) * reciprocal;
    }
    carry = rounded(carry);
    for (std::size_t i = 0; i < plan.size; ++i) {
      const Doubles value = rounded(x[i].im) + carry;
      carry = rounded(value * reciprocal);
      x[i].re = value - carry * radix;
      x[i].im = Doubles{};
    }
  }

  /// Adds the upper half of each block's product to the lower half of the next. The bits of
  /// `rounder` keep the words positive, for want of an arithmetic shift.
  static void carry_into_limbs(const FourierPlan plan, const FourierSum sum, std::uint64_t* limbs,
                               std::size_t limb_count) {
    const int bits = plan.digit_bits;
    const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
    const std::uint64_t bias = __builtin_bit_cast(std::uint64_t, rounder) >> bits;
    const std::uint64_t* const end = limbs + limb_count * lane_count<R, double>;
    Words carry = Words{} + bias;
    Words limb = {};
    int filled = 0;
    const Point* below = nullptr;
    for (std::size_t block = 0; block <= sum.blocks; ++block) {
      const Point* const here = block < sum.blocks
                                    ? Fourier<R>::points(sum.products + block * sum.product_stride)
                                    : nullptr;
      for (std::size_t i = 0; i < plan.size; ++i) {
        const Doubles lower = (here != nullptr ? here[i].re : Doubles{}) + rounder;
        const Doubles value = below != nullptr ? lower + below[i].im : lower;
        const Words word = (Words(value) - bias) + carry;
        const Words digit = word & mask;
        carry = word >> bits;
        limb |= digit << filled;
        filled += bits;
        if (filled >= 64) {
          __builtin_memcpy(limbs, &limb, sizeof limb);
          limbs += lane_count<R, double>;
          if (limbs == end) {
            return;
          }
          filled -= 64;
          limb = digit >> (bits - filled);
        }
      }
      below = here;
    }
  }
};

template <class R>
FourierKernels fourier_kernels() {
  return {.width = lane_count<R, double>,
          .transform = Fourier<R>::transform,
          .reduced_sum = FourierSummer<R>::reduced_sum};
}

}  // namespace residua::simd::generic
