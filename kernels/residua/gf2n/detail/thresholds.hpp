#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>

#include "residua/gf2n/detail/tables.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::gf2n::detail {

/// The least rows and terms of a product by interpolation in a field of this degree, or 0 if none.
inline std::size_t least_interpolated_side(int degree) {
  const auto& sides = simd::tuning().gf2n.least_interpolated_sides;
  const int index = (degree - 1) / 4;
  return (degree == 2 || degree % 4 == 0) && index < std::ssize(sides) ? sides[index] : 0;
}

/// Whether a product of this shape repays the evaluation of its factors.
inline bool interpolates(const Tables& tables, std::size_t rows, std::size_t depth,
                         std::size_t width) {
  constexpr std::size_t most_width = 1 << 16;  // keeps the values of the right factor below 64 MB
  return tables.interpolation.points != 0 && width <= most_width &&
         std::min({rows, depth, width / 3}) >= least_interpolated_side(tables.polynomial.degree);
}

/// The rows that one task of a product takes. Each task evaluates the right factor for itself.
inline std::size_t product_task_rows(const Tables& tables, std::size_t rows, int threads) {
  const std::size_t least = simd::tuning().gf2n.task_rows;
  const std::size_t team = std::max(threads, 1);
  const std::size_t share = (rows + team * least - 1) / (team * least) * least;
  return tables.interpolation.points == 0 ? least : std::min(share, 8 * least);
}

/// An elimination takes one panel of rows at a time, and reduces it by halves down to leaves.
struct Blocking {
  std::size_t panel_rows;
  std::size_t leaf_rows;
};

/// Work within a leaf is several times slower than a product, but a deeper product passes over the
/// matrix less often.
inline Blocking blocking_for(const Tables& tables, std::size_t rows, std::size_t cols,
                             std::size_t unit_bytes) {
  const std::size_t planes = tables.constants.planes;
  if (rows * unit_bytes * planes <= 64 || rows <= 8) {
    return {rows, rows};
  }
  if (interpolates(tables, rows, simd::gf2n::max_depth, cols)) {
    return {simd::gf2n::max_depth, std::max<std::size_t>(16 / planes, 8)};
  }
  std::size_t depth = rows < simd::tuning().gf2n.least_deep_panel_size ? 32 : simd::gf2n::max_depth;
  if (unit_bytes > 1 && rows < simd::tuning().gf2n.least_medium_panel_size) {
    depth = 16;  // within a panel, each carry-less product needs a reduction of its own
  }
  depth = std::max<std::size_t>(depth / planes, 8);
  return {depth, depth};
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

}  // namespace residua::gf2n::detail
