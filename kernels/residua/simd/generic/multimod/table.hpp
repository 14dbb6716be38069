#pragma once

#include "residua/simd/generic/multimod/lane_crt.hpp"
#include "residua/simd/generic/multimod/lane_inverse.hpp"
#include "residua/simd/generic/multimod/lane_product.hpp"
#include "residua/simd/generic/multimod/lane_reduction.hpp"

namespace residua::simd::generic {

template <class Wide>
MultimodKernels multimod_kernels() {
  return {.width = Wide::width,
          .reduce = LaneReducer<Wide>::reduce,
          .multiply = LaneMultiplier<Wide>::multiply,
          .invert_negated = invert_negated<Wide>,
          .divide_digits = divide_digits<Wide>,
          .crt_digit_step = LaneCombiner<Wide>::tile_digits,
          .digit_tag = Wide::tag,
          .combine = LaneCombiner<Wide>::combine};
}

}  // namespace residua::simd::generic
