#pragma once

#include <cstddef>
#include <cstring>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/integer_kernels.hpp"

namespace residua::simd::generic {

/// A PanelKernel whose sums stay in 12 registers. R has the `bytes` of a register, and
/// `add_products(sums, a, b)` for registers of Sum.
template <class R, class Entry, class Sum>
class PanelProductTiles {
  using Vector = LaneVector<R, Sum>;

  static constexpr std::size_t group = PanelKernel<Entry, Sum>::group;
  static constexpr std::size_t lanes = lane_count<R, Sum>;
  static constexpr std::size_t tile_rows = 6;

 public:
  static PanelKernel<Entry, Sum> kernel() { return {2 * lanes, multiply}; }

 private:
  static void multiply(const RowBlock<const Entry>& a, const Entry* panel, Sum* sums,
                       std::size_t stride) {
    std::size_t i = 0;
    for (; i + tile_rows <= a.rows; i += tile_rows) {
      multiply_tile<tile_rows>(a, i, panel, sums + i * stride, stride);
    }
    for (; i + 2 <= a.rows; i += 2) {
      multiply_tile<2>(a, i, panel, sums + i * stride, stride);
    }
    if (i < a.rows) {
      multiply_tile<1>(a, i, panel, sums + i * stride, stride);
    }
  }

  template <class T>
  static T load(const Entry* entries) {
    T value;
    std::memcpy(&value, entries, sizeof value);
    return value;
  }

  static void store(Sum* out, Vector sums) { std::memcpy(out, &sums, sizeof sums); }

  template <std::size_t Rows>
  [[gnu::noinline]] static void multiply_tile(const RowBlock<const Entry>& a, std::size_t first,
                                              const Entry* panel, Sum* out, std::size_t stride) {
    Vector left_sums[Rows] = {};
    Vector right_sums[Rows] = {};
    const Entry* column = a.data + first * a.stride;
    const Entry* const end = column + a.cols;
    do {
      const auto left = load<Vector>(panel);
      const auto right = load<Vector>(panel + lanes * group);
#pragma GCC unroll 6
      for (std::size_t i = 0; i < Rows; ++i) {
        // Unlike a sum with 0, a difference is a plain broadcast for doubles too.
        const Vector factor = load<Sum>(column + i * a.stride) - Vector{};
        left_sums[i] = R::add_products(left_sums[i], factor, left);
        right_sums[i] = R::add_products(right_sums[i], factor, right);
      }
      panel += 2 * lanes * group;
      column += group;
    } while (column != end);
#pragma GCC unroll 6
    for (std::size_t i = 0; i < Rows; ++i) {
      store(out + i * stride, left_sums[i]);
      store(out + i * stride + lanes, right_sums[i]);
    }
  }
};

}  // namespace residua::simd::generic
