#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/matrix.hpp"
#include "residua/modp/detail/elimination.hpp"
#include "residua/modp/field.hpp"

/// Blocked elimination modulo a prime. Entries must be residues; that is not checked. Each function
/// throws InvalidInput if the shapes do not fit.
namespace residua::modp {

/// The number of independent rows, for a of any shape.
template <class Word>
std::size_t rank(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  return residua::detail::field_rank(detail::RowArithmetic<Word>{field, context.threads}, a);
}

/// Requires a square matrix. The determinant of the empty matrix is 1.
template <class Word>
Word determinant(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  return residua::detail::field_determinant(detail::RowArithmetic<Word>{field, context.threads}, a);
}

/// An x with a x = b, for a of any shape. Where there are several, it is the one that is 0 outside
/// the first independent columns of a. Throws NoSolution if there is none.
template <class Word>
Matrix<Word> solve(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                   const Context& context = {}) {
  return residua::detail::field_solve(detail::RowArithmetic<Word>{field, context.threads}, a, b);
}

/// 1/a. Requires a square matrix. Throws SingularMatrix if there is no inverse.
template <class Word>
Matrix<Word> inverse(const PrimeField<Word>& field, MatrixIn<Word> a, const Context& context = {}) {
  return residua::detail::field_inverse(detail::RowArithmetic<Word>{field, context.threads}, a);
}

}  // namespace residua::modp
