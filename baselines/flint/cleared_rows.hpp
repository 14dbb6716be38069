#pragma once

#include <algorithm>
#include <cstdlib>

#include "baselines/flint/convert.hpp"

/// The input of FLINT's eliminations over Z, and which to try. For the adapters' sources only.
namespace residua::bench::flint {

// Every worker repeats a trial, so a routine is not tried where it takes many times as long as the
// best. The configs determinant, rank and solve in configs/peers have points on both sides.

/// Up to this size, the simpler routines can win on sparse matrices and those of low rank.
inline constexpr slong largest_simple_size = 128;

/// Fraction-free elimination is tried beyond this size only on entries of `most_short_bits`.
inline constexpr slong largest_bareiss_size = 48;
inline constexpr slong most_short_bits = 16;

inline slong entry_bits(const FmpzMat& a) {
  return std::abs(fmpz_mat_max_bits(a));
}

/// For an elimination of `size` steps.
inline bool may_suit_bareiss(const FmpzMat& a, slong size) {
  return size <= largest_bareiss_size ||
         (size <= largest_simple_size && entry_bits(a) <= most_short_bits);
}

inline bool may_suit_bareiss(const FmpzMat& a) {
  return may_suit_bareiss(a, std::min(a.rows(), a.cols()));
}

/// A matrix for FLINT's routines over Z. If it has fractions, a job must call `clear` in its time.
struct ClearedRows {
  explicit ClearedRows(const RationalMatrix& a)
      : has_fractions(a.denominator() != 1),
        fractions(a),
        integers(a.numerators()),
        scales(1, a.rows()) {
    clear();
  }

  /// Multiplies each row by its own denominator, and leaves those in `scales`.
  void clear() {
    if (has_fractions) {
      fmpq_mat_get_fmpz_mat_rowwise(integers, scales.entry(0, 0), fractions);
    }
  }

  bool has_fractions;
  FmpqMat fractions;
  FmpzMat integers;
  FmpzMat scales;
};

}  // namespace residua::bench::flint
