#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <span>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/multimod/fraction.hpp"

/// The common denominator of a matrix can be far longer than any one row or column needs, and
/// would lengthen every minor. So each line is given a factor of its own.
namespace residua::detail {

/// Positive, and in lowest terms.
using Factors = std::vector<mpq_class>;

/// Entry (i, j) of a matrix is row_factors[i] * integers(i, j) * col_factors[j]. No row or column
/// of the integers has a common divisor.
struct Cleared {
  IntegerMatrix integers;
  Factors row_factors;
  Factors col_factors;
};

/// Whether to take the common divisors out of the rows and columns of integers. Short entries have
/// too little in common to pay for the divisions.
bool may_shrink(const IntegerMatrix& a);

/// Clears numerators / denominator by rows or by columns, whichever leaves shorter integers in a
/// large matrix, and then takes the common divisors out of the other lines. Requires a positive
/// denominator.
Cleared clear_denominators(MatrixView<const mpz_class> numerators, const mpz_class& denominator);

/// Makes the row factors 1 in a system a x = sides, without a change to x. What the sides cannot be
/// divided by goes back into the integers, as it would lengthen their denominator row by row.
void move_row_factors(Cleared& a, multimod::Fraction& sides, const Context& context);

/// integer_product for numerators. Where the rows of a and the columns of b are mostly common
/// divisors, it multiplies what is left without them.
IntegerMatrix cleared_product(const IntegerMatrix& a, const IntegerMatrix& b,
                              const Context& context);

/// The determinant of the matrix from that of its integers.
mpq_class restore_determinant(const Cleared& a, const mpq_class& of_integers);

/// Turns the coefficients of the other columns in the pivot columns, which must rise, from those
/// of the integers into those of the matrix.
void restore_relations(const Cleared& a, std::span<const std::size_t> pivot_cols,
                       multimod::Fraction& coefficients, const Context& context);

/// Divides each row or column of a normalised fraction by its factor, and leaves it normalised.
void divide_rows(multimod::Fraction& x, const Factors& factors, const Context& context);
void divide_cols(multimod::Fraction& x, const Factors& factors, const Context& context);

}  // namespace residua::detail
