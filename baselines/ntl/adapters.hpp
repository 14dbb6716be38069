#pragma once

#include "baselines/modn_operations.hpp"
#include "residua/workloads.hpp"

namespace residua::bench::ntl {

LibraryBuild describe_build();

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& context);
Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& context);
Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context);

/// NTL::inv on a mat_zz_p, or on a mat_ZZ_p for a prime that is too large for that.
Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context);

/// NTL::inv on a mat_GF2E, or on a mat_GF2 for one bit. Requires a nonsingular matrix.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

// The next three jobs end by cancelling the factor common to all entries, as every implementation
// must.

/// NTL::inv, probabilistic as it is by default. Requires a nonsingular matrix.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);

/// R'(C'AR')^-1 C' from NTL::gauss, NTL::inv and NTL::mul, for independent columns C and rows R
/// of A. They are found modulo one prime, and the job spends no time on proving the rank.
Job<RationalMatrix> integer_pseudoinverse(const IntegerMatrix& a, const Context& context);

/// The faster, in a trial, of NTL::solve1 for each column and of NTL::inv with a product.
Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context);

/// NTL::determinant, probabilistic as it is by default.
Job<mpq_class> integer_determinant(const RationalMatrix& a, const Context& context);

/// NTL::image, its only routine that gives a rank over Z.
Job<std::size_t> integer_rank(const RankInput& input, const Context& context);

Job<RationalMatrix> integer_product(const ProductInput& input, const Context& context);

/// NTL::CharPoly, probabilistic as it is by default.
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

/// A loop of NTL::MulAddTo, which is faster than NTL's product of a matrix and a vector.
/// If all entries of the matrix fit a `long`, it is given them as such, which is faster again.
Job<IntegerMatrix> horner(const HornerInput& input, const Context& context);

/// These two and NTL::SFFactor. Requires a matrix without a repeated eigenvalue.
Job<std::vector<Eigenspace>> eigenspaces(const EigenInput& input, const Context& context);

/// NTL::GCD on ZZX.
Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context);

// NTL has no reduced echelon form. Its kernels are those of the rows, so it gets the transpose.

/// NTL::image with its transformation, whose first rows are a basis.
Job<RationalMatrix> integer_nullspace(const RankInput& input, const Context& context);

/// NTL::kernel on the same types as the inverses.
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context);

Job<IntegerMatrix> modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                   const Context& context);

}  // namespace residua::bench::ntl
