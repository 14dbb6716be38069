#pragma once

#include <algorithm>
#include <cstddef>

#include "residua/simd/active_tuning.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::gf2n::detail {

/// The rows in a panel of an elimination. Work within a panel is several times slower than the
/// product that follows, but a deeper product passes over the matrix less often.
inline std::size_t panel_rows(std::size_t rows, std::size_t planes, std::size_t unit_bytes) {
  if (rows * unit_bytes * planes <= 64 || rows <= 8) {
    return rows;
  }
  std::size_t depth = rows < simd::tuning().gf2n.least_deep_panel_size ? 32 : simd::gf2n::max_depth;
  if (unit_bytes > 1 && rows < simd::tuning().gf2n.least_medium_panel_size) {
    depth = 16;  // within a panel, each carry-less product needs a reduction of its own
  }
  return std::max<std::size_t>(depth / planes, 8);
}

/// The threads that a product of this shape can use.
inline int useful_threads(int threads, std::size_t rows, std::size_t depth, std::size_t width,
                          std::size_t element_bytes) {
  const std::size_t products = rows * depth * width * element_bytes * element_bytes;
  return products < simd::tuning().gf2n.least_shared_products ? 1 : threads;
}

/// The threads that can share this many updates of a Segment by 64 others.
inline int useful_bit_threads(int threads, std::size_t segments) {
  return segments < simd::tuning().gf2n.least_shared_segments ? 1 : threads;
}

/// Whether to pack in bits, in a field of this degree, if the largest matrix has so many entries.
inline bool packs_bits(int degree, std::size_t entries) {
  return degree == 1 && entries >= simd::tuning().gf2n.least_bit_entries;
}

}  // namespace residua::gf2n::detail
