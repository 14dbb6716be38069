#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/matrix.hpp"
#include "residua/gf2n/field.hpp"

/// Blocked elimination over GF(2^n). Entries must be elements; that is not checked. Each function
/// throws InvalidInput if the shapes do not fit.
namespace residua::gf2n {

/// The number of independent rows, for a of any shape.
template <class Word>
std::size_t rank(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context = {});

/// The reduced row echelon form, for a of any shape. It keeps its zero rows.
template <class Word>
Matrix<Word> reduced_echelon_form(const BinaryField<Word>& field, MatrixIn<Word> a,
                                  const Context& context = {});

/// A basis of the x with a x = 0, as columns; none if x must be 0. An unknown is free if its column
/// of a depends on those before it. Each free unknown, in order, has a basis vector that is 1 there
/// and 0 at the other free unknowns.
template <class Word>
Matrix<Word> nullspace(const BinaryField<Word>& field, MatrixIn<Word> a,
                       const Context& context = {});

/// Requires a square matrix. The determinant of the empty matrix is 1.
template <class Word>
Word determinant(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context = {});

/// An x with a x = b, for a of any shape. Where there are several, it is the one that is 0 outside
/// the first independent columns of a. Throws NoSolution if there is none.
template <class Word>
Matrix<Word> solve(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                   const Context& context = {});

/// 1/a. Requires a square matrix. Throws SingularMatrix if there is no inverse.
template <class Word>
Matrix<Word> inverse(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context = {});

/// The same into `out`, which must have the shape of a, may overlap it, and is untouched if a is
/// singular. It spares a small matrix the allocation, which is a good part of its time.
template <class Word>
void invert(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixOut<Word> out,
            const Context& context = {});

}  // namespace residua::gf2n
