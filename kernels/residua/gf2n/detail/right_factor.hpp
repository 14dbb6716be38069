#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "residua/gf2n/detail/scratch.hpp"
#include "residua/gf2n/detail/tables.hpp"
#include "residua/gf2n/detail/thresholds.hpp"

namespace residua::gf2n::detail {

/// The right factor b of products c += a b, made ready for the faster of the two methods: by
/// interpolation, or directly on the planes. It refers to b.
template <class Unit>
class RightFactor {
 public:
  /// For b of up to max_depth by `width` elements, and products with `rows` rows in all.
  RightFactor(const Tables& tables, simd::gf2n::Rows<const Unit> b, std::size_t rows,
              std::size_t depth, std::size_t width)
      : tables_(tables),
        b_(b),
        depth_(depth),
        width_(width),
        points_(interpolates(tables, rows, depth, width) ? tables.interpolation.points : 0),
        values_(points_ * (depth + 1) * (width + simd::gf2n::line_bytes)) {
    if constexpr (sizeof(Unit) == 1) {
      if (points_ != 0) {
        tables.interpolation_kernels.evaluate(tables.interpolation, b, depth, width,
                                              values_.data());
      }
    }
  }

  /// Each plane of a must have max_depth Units that can be read.
  void multiply_add(simd::gf2n::Rows<const Unit> a, simd::gf2n::Rows<Unit> c,
                    std::size_t rows) const {
    if constexpr (sizeof(Unit) == 1) {
      if (points_ != 0) {
        return tables_.interpolation_kernels.multiply_add(
            tables_.interpolation, {a, {values_.data(), 0}, c, rows, depth_, width_});
      }
    }
    const simd::gf2n::RowKernels<Unit>& kernels = tables_.kernels;
    const std::size_t planes = tables_.constants.planes;
    const std::size_t most = simd::gf2n::max_depth / planes;
    for (std::size_t k = 0; k < depth_; k += most) {
      kernels.multiply_add(tables_.constants, {.a = {a.data + k, a.stride},
                                               .b = {b_.data + k * planes * b_.stride, b_.stride},
                                               .c = c,
                                               .rows = rows,
                                               .depth = std::min(most, depth_ - k),
                                               .width = width_});
    }
  }

 private:
  const Tables& tables_;
  simd::gf2n::Rows<const Unit> b_;
  std::size_t depth_;
  std::size_t width_;
  std::size_t points_;  ///< 0 for the direct method
  Scratch<std::uint8_t> values_;
};

}  // namespace residua::gf2n::detail
