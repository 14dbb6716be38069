#pragma once

#include <gmpxx.h>

#include <span>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

/// Horner's rule for a matrix and a vector, one GMP operation for each entry of the matrix.
namespace residua::detail {

/// sum += the dot product of x and y, which have one length.
void add_dot(std::span<const mpz_class> x, std::span<const mpz_class> y, mpz_class& sum);

/// out += a x, where out and x do not overlap.
void add_product(const IntegerMatrix& a, std::span<const mpz_class> x, std::span<mpz_class> out,
                 int threads = 1);

/// out = a x + coefficient seed, where an empty x stands for 0.
void horner_step(const IntegerMatrix& a, std::span<const mpz_class> x, const mpz_class& coefficient,
                 std::span<const mpz_class> seed, std::span<mpz_class> out, int threads = 1);

/// The vectors u_0 = f_p seed and u_j = a u_(j-1) + f_(p-j) seed as rows, for f of degree p >= 0.
/// Row j < p is the coefficient of y^(p-1-j) in Psi(a, y) seed, where Psi(x, y) is
/// (f(x) - f(y)) / (x - y), and row p is f(a) seed. Tajima, Ohara and Terui, equations 9 to 11.
IntegerMatrix horner_sequence(const IntegerMatrix& a, const IntegerPolynomial& f,
                              std::span<const mpz_class> seed, int threads = 1);

/// f(a) seed, the last of these rows.
IntegerVector horner_value(const IntegerMatrix& a, const IntegerPolynomial& f,
                           std::span<const mpz_class> seed, int threads = 1);

}  // namespace residua::detail
