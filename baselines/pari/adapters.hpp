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

}  // namespace residua::bench::pari
