#pragma once

#include <cstddef>

#include "residua/modp/detail/field_linalg.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/modp/detail/product.hpp"

namespace residua::modp::detail {

/// The arithmetic that residua::detail::gauss_jordan needs, modulo a prime.
template <class Word>
struct RowArithmetic {
  using Element = Word;
  /// The rows of one tile of the product.
  static constexpr std::size_t base_rows = 6;

  const PrimeField<Word>& field;
  int threads = 1;
  const simd::ResidueKernels<Word>& kernels = residue_kernels(field);

  void scale(Word a, Word* row, std::size_t size) const {
    kernels.scale(field.constants(), a, row, row, size);
  }
  void subtract_multiple(Word a, const Word* x, Word* y, std::size_t size) const {
    kernels.subtract_multiple(field.constants(), a, x, y, y, size);
  }
  void subtract_product(MatrixIn<Word> a, MatrixIn<Word> b, MatrixOut<Word> c) const {
    update_with_product(field, a, b, c, Update::subtract, threads);
  }
};

using residua::detail::PivotColumns;
using residua::detail::Pivots;

/// residua::detail::gauss_jordan modulo a prime.
template <class Word>
Pivots<Word> eliminate(const PrimeField<Word>& field, MatrixOut<Word> a, std::size_t searched_cols,
                       PivotColumns keep, int threads = 1) {
  return gauss_jordan(RowArithmetic<Word>{field, threads}, a, searched_cols, keep);
}

/// Replaces a square matrix by its inverse and returns its determinant. If that is 0, the matrix
/// is left unspecified. Requires a column stride of 1.
template <class Word>
Word invert_in_place(const PrimeField<Word>& field, MatrixOut<Word> a, int threads = 1) {
  Pivots<Word> pivots = eliminate(field, a, a.cols(), PivotColumns::inverse, threads);
  if (pivots.rank < a.rows()) {
    return 0;
  }
  residua::detail::restore_inverse_rows(a, std::move(pivots.cols));
  return pivots.determinant;
}

}  // namespace residua::modp::detail
