#pragma once

#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// value^(p - 2), which is 1/value, or 0.
template <class Wide>
typename Wide::Vector fermat_inverse(typename Wide::Vector value, const Folding<Wide>& folding) {
  const typename Wide::Words exponent = (digit_mask - 1) - folding.shortfall;
  auto result = splat<Wide>(1);
  for (int bit = 0; bit < digit_bits; ++bit) {
    const auto factor = Wide::prepare(value, folding.moduli);
    result = select<Wide>(-((exponent >> bit) & 1), Wide::multiply(result, factor, folding.moduli),
                          result);
    value = Wide::multiply(value, factor, folding.moduli);
  }
  return result;
}

/// Step k of Gauss-Jordan elimination without division: every other row is multiplied by the pivot.
/// Column k then takes the place of that of the identity, which the earlier steps have multiplied
/// by `scale`.
template <class Wide>
void clear_column(LaneOperand<std::uint64_t> a, std::size_t size, std::size_t k,
                  typename Wide::Vector scale, const Folding<Wide>& folding) {
  const auto& moduli = folding.moduli;
  std::uint64_t* const pivot_row = a.data + k * a.row_stride;
  const auto pivot = Wide::prepare(Wide::load(pivot_row + k * a.col_stride), moduli);
  Wide::store(pivot_row + k * a.col_stride, scale);
  for (std::size_t i = 0; i < size; ++i) {
    if (i == k) {
      continue;
    }
    std::uint64_t* const row = a.data + i * a.row_stride;
    const auto factor = Wide::prepare(Wide::load(row + k * a.col_stride), moduli);
    store_words<Wide>(row + k * a.col_stride, typename Wide::Words{});
    for (std::size_t j = 0; j < size * a.col_stride; j += a.col_stride) {
      const auto kept = Wide::multiply(Wide::load(row + j), pivot, moduli);
      const auto taken = Wide::multiply(Wide::load(pivot_row + j), factor, moduli);
      Wide::store(row + j, Wide::subtract(kept, taken, moduli));
    }
  }
}

/// MultimodKernels::invert_negated, with one modular inversion. With s(k) the product of the first
/// k pivots and t that of all, row k ends up t / s(k) times too large, and the determinant is t
/// over the product of the s(k).
template <class Wide>
void invert_negated(const Modulus* primes, LaneOperand<std::uint64_t> a, std::size_t size,
                    std::uint64_t* determinant) {
  const auto folding = Folding<Wide>::of_lanes(primes);
  const auto times = [&](auto x, auto y) { return Wide::multiply(x, y, folding.moduli); };
  typename Wide::Vector scales[max_small_inverse];
  auto pivots = splat<Wide>(1);
  auto all_scales = pivots;
  for (std::size_t k = 0; k < size; ++k) {
    scales[k] = pivots;
    all_scales = times(all_scales, pivots);
    pivots = times(pivots, Wide::load(a.data + k * (a.row_stride + a.col_stride)));
    clear_column<Wide>(a, size, k, scales[k], folding);
  }
  const auto inverse = fermat_inverse<Wide>(times(pivots, all_scales), folding);
  Wide::store(determinant, times(times(pivots, pivots), times(inverse, Wide::load(determinant))));

  const auto common = folding.negate(times(inverse, all_scales));
  for (std::size_t i = 0; i < size; ++i) {
    const auto factor = Wide::prepare(times(common, scales[i]), folding.moduli);
    for (std::size_t j = 0; j < size; ++j) {
      std::uint64_t* const entry = a.data + i * a.row_stride + j * a.col_stride;
      Wide::store(entry, times(Wide::load(entry), factor));
    }
  }
}

}  // namespace residua::simd::generic
