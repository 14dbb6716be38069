#pragma once

#include "residua/simd/multimod_kernels.hpp"

namespace residua::simd::generic {

/// Cuts a product into nearly equal ones of at most `max_side` rows and terms, at multiples of
/// Unit, which must divide that side.
template <std::size_t Unit, class Multiply>
void for_each_block(const LaneProduct& whole, std::size_t max_side, const Multiply& multiply) {
  const auto step_for = [&](std::size_t total) {
    if (total <= max_side) {
      return total;
    }
    const std::size_t parts = (total + max_side - 1) / max_side;
    return (total + Unit * parts - 1) / (Unit * parts) * Unit;
  };
  const std::size_t row_step = step_for(whole.rows);
  const std::size_t depth_step = step_for(whole.depth);
  for (std::size_t i = 0; i < whole.rows; i += row_step) {
    for (std::size_t k = 0; k < whole.depth; k += depth_step) {
      LaneProduct block = whole;
      block.a.data += i * whole.a.row_stride + k * whole.a.col_stride;
      block.b.data += k * whole.b.row_stride;
      block.out.data += i * whole.out.row_stride;
      block.rows = i + row_step < whole.rows ? row_step : whole.rows - i;
      block.depth = k + depth_step < whole.depth ? depth_step : whole.depth - k;
      block.accumulate = whole.accumulate || k > 0;
      multiply(block);
    }
  }
}

}  // namespace residua::simd::generic
