#pragma once

#include "residua/simd/multimod_kernels.hpp"

/// A `Ring` has a Vector of residues, which is 0 as {}, with load, store, one, negate and inverse.
/// multiply(x, prepare(a)) is a x, and difference(x, y, prepare(a, b)) is a x - b y.
namespace residua::simd::generic {

/// Step k of Gauss-Jordan elimination without division: every other row is multiplied by the pivot.
/// Column k then takes the place of that of the identity, which the earlier steps have multiplied
/// by `scale`.
template <class Ring>
void clear_column(const Ring ring, typename Ring::Vector (*rows)[max_small_inverse],
                  std::size_t size, std::size_t k, typename Ring::Vector scale) {
  const auto pivot = rows[k][k];
  rows[k][k] = scale;
  for (std::size_t i = 0; i < size; ++i) {
    if (i == k) {
      continue;
    }
    const auto factors = ring.prepare(pivot, rows[i][k]);
    rows[i][k] = typename Ring::Vector{};
    for (std::size_t j = 0; j < size; ++j) {
      rows[i][j] = ring.difference(rows[i][j], rows[k][j], factors);
    }
  }
}

/// MultimodKernels::invert_negated, with one modular inversion. With s(k) the product of the first
/// k pivots and t that of all, row k ends up t / s(k) times too large, and the determinant is t
/// over the product of the s(k).
template <class Ring>
void invert_small_negated(const Ring ring, LaneOperand<std::uint64_t> a, std::size_t size,
                          std::uint64_t* determinant) {
  const auto times = [&](auto x, auto y) { return ring.multiply(x, ring.prepare(y)); };
  typename Ring::Vector rows[max_small_inverse][max_small_inverse];
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) {
      rows[i][j] = Ring::load(a.data + i * a.row_stride + j * a.col_stride);
    }
  }
  typename Ring::Vector scales[max_small_inverse];
  auto pivots = Ring::one();
  auto all_scales = pivots;
  for (std::size_t k = 0; k < size; ++k) {
    scales[k] = pivots;
    all_scales = times(all_scales, pivots);
    pivots = times(pivots, rows[k][k]);
    clear_column(ring, rows, size, k, scales[k]);
  }
  const auto inverse = ring.inverse(times(pivots, all_scales));
  Ring::store(determinant, times(times(pivots, pivots), times(inverse, Ring::load(determinant))));

  const auto common = ring.negate(times(inverse, all_scales));
  for (std::size_t i = 0; i < size; ++i) {
    const auto factor = ring.prepare(times(common, scales[i]));
    for (std::size_t j = 0; j < size; ++j) {
      Ring::store(a.data + i * a.row_stride + j * a.col_stride, ring.multiply(rows[i][j], factor));
    }
  }
}

}  // namespace residua::simd::generic
