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

// Both routines destroy their input, so its copy is timed.

/// FFPACK::ReducedRowEchelonForm over LUdivine or PLUQ, by trial, and getReducedEchelonForm.
Job<ResidueMatrix> modp_rref(const ModpRankInput& input, const Context& context);

/// FFPACK::NullSpaceBasis.
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);

/// The fastest variant of FFPACK::CharPoly in a trial. It destroys its input, so the copy is timed.
Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);

/// The minimal polynomial of one random vector, which may be a proper divisor of the matrix's.
/// Throws Unsupported for primes so small that this is common.
Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context);

}  // namespace residua::bench::fflas
