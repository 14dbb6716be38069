#pragma once

#include <cstddef>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::simd::generic {

/// See PolyKernels::subtract_rounded_product.
template <class Registers>
void subtract_rounded_product(double* sums, const double* a, std::size_t a_size, const double* b,
                              std::size_t b_size) {
  using Vector = LaneVector<Registers, double>;
  constexpr std::size_t width = lane_count<Registers, double>;
  constexpr std::size_t vectors = 8 * width <= PolyKernels::block ? 8 : PolyKernels::block / width;
  constexpr std::size_t tile_size = vectors * width;
  for (std::size_t i = 0; i + 1 < a_size + b_size; i += tile_size) {
    Vector tile[vectors];
#pragma GCC unroll 8
    for (std::size_t v = 0; v < vectors; ++v) {
      __builtin_memcpy(&tile[v], sums + i + v * width, sizeof(Vector));
    }
    const std::size_t end = i + tile_size < a_size ? i + tile_size : a_size;
    for (std::size_t j = i < b_size ? 0 : i - b_size + 1; j < end; ++j) {
#pragma GCC unroll 8
      for (std::size_t v = 0; v < vectors; ++v) {
        Vector window;
        __builtin_memcpy(&window, b + i - j + v * width, sizeof(Vector));
        tile[v] -= window * a[j];
      }
    }
#pragma GCC unroll 8
    for (std::size_t v = 0; v < vectors; ++v) {
      __builtin_memcpy(sums + i + v * width, &tile[v], sizeof(Vector));
    }
  }
}

}  // namespace residua::simd::generic
