#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modp_kernels.hpp"

namespace residua::simd {

/// The exact product of a block of short integers with a panel of `cols` columns. The caller keeps
/// the sums of the terms' magnitudes within what a Sum holds exactly.
template <class Entry, class Sum>
struct PanelKernel {
  /// The terms that one step adds: entries of 16 bits go in pairs.
  static constexpr std::size_t group = sizeof(Entry) == 2 ? 2 : 1;

  std::size_t cols;
  /// The panel has, for each step and each column, `group` entries. Requires a positive multiple
  /// of `group` as a.cols. Writes a.rows rows of `cols` sums.
  void (*multiply)(const RowBlock<const Entry>& a, const Entry* panel, Sum* sums,
                   std::size_t sums_stride);
};

/// Micro-kernels for products of matrices over Z.
struct IntegerKernels {
  /// Has no columns at a level that lacks it.
  PanelKernel<std::int16_t, std::int32_t> pairs;
  PanelKernel<double, double> doubles;

  static IntegerKernels portable();
  static IntegerKernels avx2();
  static IntegerKernels avx512();
};

}  // namespace residua::simd
