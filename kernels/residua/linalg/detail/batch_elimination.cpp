#include "residua/linalg/detail/batch_elimination.hpp"

#include <algorithm>

#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

using multimod::Batch;
using multimod::LaneMatrix;
using multimod::Lanes;
using multimod::LaneView;

/// Blocks are cut at multiples of this, which fill the tiles of the product.
constexpr std::size_t tile_side = 4;

/// Inverting a diagonal block is wasted work, but larger blocks make for faster products.
std::size_t block_size(std::size_t order) {
  constexpr std::size_t blocks = 8;
  return std::clamp(order / blocks / tile_side * tile_side, simd::max_small_inverse,
                    simd::tuning().linalg.largest_block);
}

}  // namespace

// With P = -1/A and Q = -1/(D + C P B), minus the inverse of [A B; C D] is
// [P + P B Q C P, P B Q; Q C P, Q].
void invert_negated(const Batch& batch, LaneView a, Lanes& determinant, Symmetry symmetry) {
  if (a.rows() <= simd::max_small_inverse) {
    batch.invert_small_negated(a, determinant);
    return;
  }
  const std::size_t upper = (a.rows() + tile_side) / (2 * tile_side) * tile_side;
  const std::size_t lower = a.rows() - upper;
  const LaneView top_left = a.block(0, 0, upper, upper);
  const LaneView top_right = a.block(0, upper, upper, lower);
  const LaneView bottom_left = a.block(upper, 0, lower, upper);
  const LaneView bottom_right = a.block(upper, upper, lower, lower);

  invert_negated(batch, top_left, determinant, symmetry);
  if (!batch.any(determinant)) {
    return;
  }
  const LaneMatrix right = batch.matrix(upper, lower);
  batch.multiply(top_left, top_right, right.view);
  batch.multiply_add(bottom_left, right.view, bottom_right);
  invert_negated(batch, bottom_right, determinant, symmetry);

  if (symmetry == Symmetry::symmetric) {
    batch.multiply(right.view, bottom_right, top_right);
    batch.copy(top_right.transposed(), bottom_left);
  } else {
    // The top right block is free by now, and holds the transpose of C P for a while.
    batch.multiply(bottom_left, top_left, top_right.transposed());
    batch.multiply(bottom_right, top_right.transposed(), bottom_left);
    batch.multiply(right.view, bottom_right, top_right);
  }
  batch.multiply_add(right.view, bottom_left, top_left);
}

void solve_negated(const Batch& batch, LaneView a, std::size_t order, Lanes& determinant) {
  const std::size_t step = block_size(order);
  const LaneMatrix spare = batch.matrix(std::min(step, order), a.cols());
  for (std::size_t first = 0; first < order && batch.any(determinant); first += step) {
    const std::size_t size = std::min(step, order - first);
    const std::size_t end = first + size;
    const LaneView diagonal = a.block(first, first, size, size);
    const LaneView right = a.block(first, end, size, a.cols() - end);
    const LaneView scaled = spare.view.block(0, 0, size, right.cols());
    invert_negated(batch, diagonal, determinant);
    batch.multiply(diagonal, right, scaled);
    batch.copy(scaled, right);
    batch.multiply_add(a.block(end, first, a.rows() - end, size), scaled,
                       a.block(end, end, a.rows() - end, right.cols()));
  }
  const std::size_t sides = a.cols() - order;
  for (std::size_t blocks = (order + step - 1) / step; blocks > 1; --blocks) {
    const std::size_t end = (blocks - 1) * step;
    batch.multiply_add(a.block(end - step, end, step, order - end),
                       a.block(end, order, order - end, sides),
                       a.block(end - step, order, step, sides));
  }
}

}  // namespace residua::detail
