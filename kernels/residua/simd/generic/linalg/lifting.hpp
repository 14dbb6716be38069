#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/lifting_kernels.hpp"

namespace residua::simd::generic {

/// Registers supplies `bytes` and `add_pair_products`.
template <class Registers>
class Lifting {
 public:
  static LiftingKernels table() { return {lanes, multiply_add, remainders, carry, gram_block}; }

 private:
  using Sums = LaneVector<Registers, std::int32_t>;
  using Doubles = LaneVector<Registers, double>;
  static constexpr std::size_t lanes = lane_count<Registers, std::int32_t>;

  // A lane starts below 2^16 and takes this many pairs of products. Then its upper half moves out.
  static constexpr std::size_t delayed_pairs = 16;
  static constexpr std::size_t max_digit = max_lifting_prime / 2;
  static_assert(2 * delayed_pairs * max_digit * max_digit + 0xffff <= INT32_MAX);

  template <class Value>
  static Value load(const void* from) {
    Value value;
    __builtin_memcpy(&value, from, sizeof value);
    return value;
  }

  static void add_halves(const Sums& high, const Sums& low, double* sums) {
    std::int32_t halves[2][lanes];
    __builtin_memcpy(halves[0], &high, sizeof high);
    __builtin_memcpy(halves[1], &low, sizeof low);
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      sums[lane] += halves[0][lane] * 0x1p16 + halves[1][lane];
    }
  }

  template <std::size_t Panels, std::size_t Vectors>
  static void tile(const DigitProduct& product, std::size_t first_panel, std::size_t first_vector) {
    const std::size_t pairs = product.column_pairs;
    const std::int16_t* matrix = product.matrix + first_panel * pairs * 2 * lanes;
    const std::int16_t* vectors = product.vectors + first_vector * product.vector_stride;
    Sums low[Vectors * Panels] = {};
    Sums high[Vectors * Panels] = {};
    for (std::size_t pair = 0; pair < pairs;) {
      const std::size_t end = pair + delayed_pairs < pairs ? pair + delayed_pairs : pairs;
      do {
#pragma GCC unroll 8
        for (std::size_t k = 0; k < Vectors * Panels; ++k) {
          const auto entries = load<Sums>(matrix + (k / Vectors * pairs + pair) * 2 * lanes);
          const auto digits =
              load<std::int32_t>(vectors + k % Vectors * product.vector_stride + 2 * pair);
          low[k] = Registers::add_pair_products(low[k], entries, splat<Registers>(digits));
        }
      } while (++pair < end);
#pragma GCC unroll 8
      for (std::size_t k = 0; k < Vectors * Panels; ++k) {
        high[k] += low[k] >> 16;
        low[k] &= 0xffff;
      }
    }
    double* sums = product.sums + first_vector * product.sum_stride + first_panel * lanes;
#pragma GCC unroll 8
    for (std::size_t k = 0; k < Vectors * Panels; ++k) {
      add_halves(high[k], low[k], sums + k % Vectors * product.sum_stride + k / Vectors * lanes);
    }
  }

  template <std::size_t Panels>
  static void multiply_panels(const DigitProduct& product, std::size_t panel) {
    for (; panel + Panels <= product.panels; panel += Panels) {
      std::size_t vector = 0;
      for (; vector + 2 <= product.vector_count; vector += 2) {
        tile<Panels, 2>(product, panel, vector);
      }
      if (vector < product.vector_count) {
        tile<Panels, 1>(product, panel, vector);
      }
    }
    if constexpr (Panels > 1) {
      multiply_panels<Panels - 1>(product, panel);
    }
  }

  static void multiply_add(const DigitProduct& product) { multiply_panels<4>(product, 0); }

  /// The compiler vectorises this loop. The estimated quotient is off by at most 1.
  template <bool Carries>
  static void divide(const double* __restrict sums, std::size_t count, std::int32_t prime,
                     std::int16_t* __restrict digits, double* __restrict carries) {
    constexpr double rounder = 0x1.8p52;
    const double reciprocal = 1.0 / prime;
    const std::int32_t half = prime / 2;
    for (std::size_t i = 0; i < count; ++i) {
      const double quotient = (sums[i] * reciprocal + rounder) - rounder;
      const auto rest = static_cast<std::int32_t>(sums[i] - quotient * prime);
      const std::int32_t above = (half - rest) >> 31;
      const std::int32_t below = (half + rest) >> 31;
      digits[i] = static_cast<std::int16_t>(rest - (above & prime) + (below & prime));
      if constexpr (Carries) {
        carries[i] += quotient + (below - above);
      }
    }
  }

  static void remainders(const double* sums, std::size_t count, std::int32_t prime,
                         std::int16_t* digits) {
    divide<false>(sums, count, prime, digits, nullptr);
  }

  static void carry(const double* sums, std::size_t count, std::int32_t prime, std::int16_t* digits,
                    double* carries) {
    divide<true>(sums, count, prime, digits, carries);
  }

  /// Eight registers of sums at a time.
  static void gram_block(const double* left, const double* right, std::size_t rows, double* block) {
    constexpr std::size_t cols = gram_panel_cols;
    constexpr std::size_t width = lane_count<Registers, double>;
    for (std::size_t first = 0; first < cols; first += width) {
      Doubles sums[cols] = {};
      for (std::size_t i = 0; i < rows; ++i) {
#pragma GCC unroll 8
        for (std::size_t k = 0; k < cols; ++k) {
          sums[k] += left[i * cols + first + k * width / cols] *
                     load<Doubles>(right + i * cols + k * width % cols);
        }
      }
#pragma GCC unroll 8
      for (std::size_t k = 0; k < cols; ++k) {
        const Doubles sum = sums[k];
        __builtin_memcpy(block + first * cols + k * width, &sum, sizeof sum);
      }
    }
  }
};

}  // namespace residua::simd::generic
