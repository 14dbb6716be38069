#pragma once

#include <algorithm>
#include <cstddef>

#include "residua/simd/gf2n_kernels.hpp"

/// Block sizes. configs/peers/gf2n-inverse-sweep.yaml measures them.
namespace residua::gf2n::detail {

/// The rows of a product that one task takes.
inline constexpr std::size_t task_rows = 32;

/// A product takes this many bytes of each plane at a time, to keep its right factor in cache.
inline constexpr std::size_t strip_bytes = 2048;

/// The rows in a panel of an elimination. Work within a panel is several times slower than the
/// product that follows, but a deeper product passes over the matrix less often.
inline std::size_t panel_rows(std::size_t rows, std::size_t planes, std::size_t unit_bytes) {
  if (rows * unit_bytes * planes <= 64 || rows <= 8) {
    return rows;
  }
  std::size_t depth = rows < 1024 ? 32 : simd::gf2n::max_depth;
  if (unit_bytes > 1 && rows < 512) {
    depth = 16;  // within a panel, each carry-less product needs a reduction of its own
  }
  return std::max<std::size_t>(depth / planes, 8);
}

/// The threads that a product of this shape can use. Waking them takes about as long as 2^22
/// products of bytes.
inline int useful_threads(int threads, std::size_t rows, std::size_t depth, std::size_t width,
                          std::size_t element_bytes) {
  return rows * depth * width * element_bytes * element_bytes >> 22 == 0 ? 1 : threads;
}

}  // namespace residua::gf2n::detail
