#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::fflas {

LibraryBuild describe_build();

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& context);
Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& context);
Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context);

/// FFPACK::Invert in place or Invert2, by trial. Both destroy their input, so its copy is timed.
Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context);

// These three work over Z, with as many primes as the bound on the answer requires.

Job<mpq_class> integer_determinant(const RationalMatrix& a, const Context& context);
Job<RationalMatrix> integer_product(const ProductInput& input, const Context& context);
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

}  // namespace residua::bench::fflas
