#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/detail/copy.hpp"
#include "residua/core/detail/echelon.hpp"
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
using residua::detail::EchelonAnswer;

/// Whether to eliminate on bits, as the family gf2n does.
template <class Word>
bool packs_bits(const PrimeField<Word>& field, MatrixIn<Word> a) {
  return field.modulus() == 2 && gf2n::detail::bits_pay(a.rows() * a.cols());
}

template <class Word>
Matrix<Word> echelon_answer(EchelonAnswer wanted, const PrimeField<Word>& field, MatrixIn<Word> a,
                            const Context& context) {
  if (packs_bits(field, a)) {
    return BitAlgebra<Word>::echelon_answer(wanted, a, context);
  }
  Matrix<Word> work(a);
  const auto pivots = gauss_jordan(field, work, a.cols(), PivotColumns::unspecified, context);
  return residua::detail::assemble(
      wanted, a.rows(), residua::detail::ColumnSplit::of(pivots.cols, pivots.rank),
      [&](std::size_t i) { return &work(i, pivots.rank); }, Word{1},
      [field](Word& entry) { entry = field.negate(entry); });
}

}  // namespace detail

/// The number of independent rows, for a of any shape.
template <class Word>
std::size_t rank(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  if (detail::packs_bits(field, a)) {
    return detail::BitAlgebra<Word>::rank(a, context);
  }
  Matrix<Word> work(a);
  const auto pivots =
      detail::gauss_jordan(field, work, a.cols(), detail::PivotColumns::unspecified, context);
  return pivots.rank;
}

/// The reduced row echelon form, for a of any shape. It keeps its zero rows.
template <class Word>
Matrix<Word> reduced_echelon_form(const PrimeField<Word>& field, MatrixIn<Word> a,
                                  const Context& context = {}) {
  return detail::echelon_answer(detail::EchelonAnswer::form, field, a, context);
}

/// A basis of the x with a x = 0, as columns; none if x must be 0. An unknown is free if its column
/// of a depends on those before it. Each free unknown, in order, has a basis vector that is 1 there
/// and 0 at the other free unknowns.
template <class Word>
Matrix<Word> nullspace(const PrimeField<Word>& field, MatrixIn<Word> a,
                       const Context& context = {}) {
  return detail::echelon_answer(detail::EchelonAnswer::nullspace, field, a, context);
}

/// Requires a square matrix. The determinant of the empty matrix is 1.
template <class Word>
Word determinant(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  residua::detail::require_square(residua::detail::shape(a), "the determinant");
  if (detail::packs_bits(field, a)) {
    return rank(field, a, context) == a.rows() ? 1 : 0;
  }
  Matrix<Word> work(a);
  const auto pivots =
      detail::gauss_jordan(field, work, a.cols(), detail::PivotColumns::unspecified, context);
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
  const auto pivots =
      detail::gauss_jordan(field, work, a.cols(), detail::PivotColumns::unspecified, context);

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
                                     : detail::invert_in_place(field, work, context);
  if (found_rank < a.rows()) {
    throw SingularMatrix(a.rows(), found_rank);
  }
  return work;
}

}  // namespace residua::modp
