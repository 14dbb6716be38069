#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/detail/copy.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/core/error.hpp"
#include "residua/core/matrix.hpp"
#include "residua/gf2n/detail/bit_algebra.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"
#include "residua/modp/field.hpp"

/// Blocked elimination modulo a prime. Entries must be residues; that is not checked. Each function
/// throws InvalidInput if the shapes do not fit.
namespace residua::modp {
namespace detail {

using gf2n::detail::BitAlgebra;

/// Whether to eliminate on bits, as the family gf2n does.
template <class Word>
bool packs_bits(const PrimeField<Word>& field, MatrixIn<Word> a) {
  return field.modulus() == 2 && gf2n::detail::bits_pay(a.rows() * a.cols());
}

}  // namespace detail

/// The number of independent rows, for a of any shape.
template <class Word>
std::size_t rank(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  if (detail::packs_bits(field, a)) {
    return detail::BitAlgebra<Word>::rank(a, context);
  }
  Matrix<Word> work(a);
  const auto pivots = detail::gauss_jordan(field, work, a.cols(), detail::PivotColumns::unspecified,
                                           context.threads);
  return pivots.rank;
}

/// Requires a square matrix. The determinant of the empty matrix is 1.
template <class Word>
Word determinant(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  residua::detail::require_square(residua::detail::shape(a), "the determinant");
  if (detail::packs_bits(field, a)) {
    return rank(field, a, context) == a.rows() ? 1 : 0;
  }
  Matrix<Word> work(a);
  const auto pivots = detail::gauss_jordan(field, work, a.cols(), detail::PivotColumns::unspecified,
                                           context.threads);
  return pivots.rank == a.rows() ? pivots.determinant : 0;
}

/// An x with a x = b, for a of any shape. Where there are several, it is the one that is 0 outside
/// the first independent columns of a. Throws NoSolution if there is none.
template <class Word>
Matrix<Word> solve(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                   const Context& context = {}) {
  residua::detail::require_system(residua::detail::shape(a), residua::detail::shape(b));
  if (detail::packs_bits(field, a)) {
    return detail::BitAlgebra<Word>::solve(a, b, context);
  }
  Matrix<Word> work(a.rows(), a.cols() + b.cols());
  const MatrixView<Word> right = work.view().block(0, a.cols(), b.rows(), b.cols());
  residua::detail::copy_entries<Word>(a, work.view().block(0, 0, a.rows(), a.cols()));
  residua::detail::copy_entries<Word>(b, right);
  const auto pivots = detail::gauss_jordan(field, work, a.cols(), detail::PivotColumns::unspecified,
                                           context.threads);

  Matrix<Word> x(a.cols(), b.cols());
  for (std::size_t i = 0; i < b.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      if (i < pivots.rank) {
        x(pivots.cols[i], j) = right(i, j);
      } else if (right(i, j) != 0) {
        throw NoSolution("the system is inconsistent: it has no solution");
      }
    }
  }
  return x;
}

/// 1/a. Requires a square matrix. Throws SingularMatrix if there is no inverse.
template <class Word>
Matrix<Word> inverse(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  residua::detail::require_square(residua::detail::shape(a), "the inverse");
  Matrix<Word> work(a);
  const std::size_t found_rank = detail::packs_bits(field, a)
                                     ? detail::BitAlgebra<Word>::invert(a, work, context)
                                     : detail::invert_in_place(field, work, context.threads);
  if (found_rank < a.rows()) {
    throw SingularMatrix(a.rows(), found_rank);
  }
  return work;
}

}  // namespace residua::modp
