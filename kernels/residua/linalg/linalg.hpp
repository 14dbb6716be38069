#pragma once

#include <gmpxx.h>

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

/// Exact linear algebra over the rationals. Every answer is proven. Matrices may be empty, and an
/// IntegerMatrix converts. Each function throws InvalidInput if the shapes do not fit.
namespace residua {

/// 1/a. Requires a square matrix. Throws SingularMatrix if there is no inverse.
RationalMatrix inverse(const RationalMatrix& a, const Context& context = {});

/// The Moore-Penrose inverse of a matrix of any shape and rank.
RationalMatrix pseudoinverse(const RationalMatrix& a, const Context& context = {});

/// An x with a x = b, for a of any shape. Where there are several, it is the one that is 0 outside
/// the first independent columns of a. Throws NoSolution if there is none.
RationalMatrix solve(const RationalMatrix& a, const RationalMatrix& b, const Context& context = {});

/// Requires a square matrix. The determinant of the empty matrix is 1.
mpq_class determinant(const RationalMatrix& a, const Context& context = {});

/// The number of independent rows, for a of any shape.
std::size_t rank(const RationalMatrix& a, const Context& context = {});

/// The reduced row echelon form, for a of any shape. It keeps its zero rows.
RationalMatrix reduced_echelon_form(const RationalMatrix& a, const Context& context = {});

/// A basis of the x with a x = 0, as columns; none if x must be 0. An unknown is free if its column
/// of a depends on those before it. Each free unknown, in order, has a basis vector that is 1 there
/// and 0 at the other free unknowns.
RationalMatrix nullspace(const RationalMatrix& a, const Context& context = {});

/// The product a b. Requires as many columns in a as there are rows in b.
RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b,
                        const Context& context = {});

}  // namespace residua
