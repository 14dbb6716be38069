#pragma once

#include "residua/workloads.hpp"

/// An answer stays on PARI's stack, so it must be read before another of these jobs runs.
namespace residua::bench::pari {

LibraryBuild describe_build();

Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context);

/// ZM_inv, which stops as soon as it can check its answer.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);

// These four call the routine for integers, or that for fractions if the input has any. The
// determinant of a small or triangular matrix also has det2, plain elimination, in a trial.

Job<RationalMatrix> solution(const LinearSystem& system, const Context& context);
Job<mpq_class> determinant(const RationalMatrix& a, const Context& context);
Job<std::size_t> rank(const RankInput& input, const Context& context);
Job<RationalMatrix> product(const ProductInput& input, const Context& context);

/// ZM_charpoly, or Berkowitz's method if that is faster on this small matrix in a trial.
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context);

// PARI has no reduced echelon form.

/// ZM_ker, or QM_ker if the input has fractions.
Job<RationalMatrix> rational_nullspace(const RankInput& input, const Context& context);

/// Flm_ker, or F2m_ker modulo 2.
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);

/// F2xqM_ker, or F2m_ker for one bit.
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);

// These three call the routines for any field, since there are none for words.

Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context);
Job<FieldCoefficients> gf2n_charpoly(const BinaryMatrix& a, const Context& context);
Job<FieldCoefficients> gf2n_minpoly(const BinaryMatrix& a, const Context& context);

/// minpoly. If the characteristic polynomial is squarefree, ZM_charpoly and ZX_is_squarefree take
/// its place, unless it is faster on this small matrix in a trial.
Job<IntegerPolynomial> minimal_polynomial(const IntegerMatrix& a, const Context& context);

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context);

}  // namespace residua::bench::pari
