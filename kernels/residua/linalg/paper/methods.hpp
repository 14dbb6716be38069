#pragma once

#include <gmpxx.h>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

/// The six methods of Saito and Makino, on one thread. As in the paper, every entry of the answer
/// is a fraction in lowest terms; RationalMatrix::from_entries gives the fast path's form. All six
/// end in Euclid's algorithm, one quotient at a time, so that none has a better GCD than another.
namespace residua::paper {

// These three throw InvalidInput unless the matrix is square, and SingularMatrix.

/// Faddeev's recurrence over the integers, then one division. Section 4.1.1.
Matrix<mpq_class> inverse_by_faddeev_division(const IntegerMatrix& a, const Context& context = {});

/// Faddeev's recurrence modulo the primes from 1009 on, Garner's recombination, then Farey
/// fractions. Section 4.1.2.
Matrix<mpq_class> inverse_by_faddeev_crt(const IntegerMatrix& a, const Context& context = {});

/// Lifting from p to p^(2^l), then Farey fractions. Sections 4.1.3 and 5.1.
Matrix<mpq_class> inverse_by_newton_schulz(const IntegerMatrix& a, const Context& context = {});

// These three give the Moore-Penrose inverse of a matrix of any shape and rank.

/// The Decell-Leverrier recurrence on A'A over the integers, then one division. Section 4.2.1.
Matrix<mpq_class> pseudoinverse_by_penrose_division(const IntegerMatrix& a,
                                                    const Context& context = {});

/// The same recurrence modulo the primes from 1009 on, Garner's recombination, then Farey
/// fractions. Section 4.2.2.
Matrix<mpq_class> pseudoinverse_by_penrose_crt(const IntegerMatrix& a, const Context& context = {});

/// Hermite's A'X^-AA', with a generalized inverse of X = (AA')^2 by Newton-Schulz. Section 3.3.
Matrix<mpq_class> pseudoinverse_by_hermite(const IntegerMatrix& a, const Context& context = {});

// The two methods by division again, with GMP's GCD in place of Euclid's algorithm.

Matrix<mpq_class> inverse_by_faddeev_division_gmp(const IntegerMatrix& a,
                                                  const Context& context = {});
Matrix<mpq_class> pseudoinverse_by_penrose_division_gmp(const IntegerMatrix& a,
                                                        const Context& context = {});

}  // namespace residua::paper
