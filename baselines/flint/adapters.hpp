#pragma once

#include "baselines/modn_operations.hpp"
#include "residua/workloads.hpp"

namespace residua::bench::flint {

LibraryBuild describe_build();

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& context);
Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& context);
Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context);

/// nmod_mat_mul; with a BLAS, the fastest in a trial of that, the BLAS and Strassen's method.
Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context);

/// On fq_zech up to 16 bits if the polynomial is primitive, else on fq_nmod; on nmod for one bit.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context);

// Each of these four takes the fastest of FLINT's proven routines in a trial. The first three clear
// fractions row by row in their time, as the functions of fmpq_mat do.

Job<RationalMatrix> solution(const LinearSystem& system, const Context& context);
Job<mpq_class> determinant(const RationalMatrix& a, const Context& context);
Job<std::size_t> rank(const RankInput& input, const Context& context);
Job<RationalMatrix> product(const ProductInput& input, const Context& context);

// Each inverse and pseudoinverse ends by cancelling the factor common to all entries, as every
// implementation must.
//
// From size 16 on, fmpz_mat_inv is multimodular with rational reconstruction. That wins where the
// inverse is short, but on dense random matrices fmpz_mat_solve_fflu is faster at moderate sizes.
// So each job comes in two forms: the plain one takes the routine that is faster on random
// matrices, and the `stock` one always calls fmpz_mat_inv.

/// Requires a nonsingular matrix.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);
Job<RationalMatrix> stock_integer_inverse(const IntegerMatrix& a, const Context& context);

/// R'(C'AR')^-1 C' from nmod_mat_rref, the inverse and fmpz_mat_mul, for independent columns C and
/// rows R of A. They are found modulo one prime, and the job spends no time on proving the rank.
Job<RationalMatrix> integer_pseudoinverse(const IntegerMatrix& a, const Context& context);
Job<RationalMatrix> stock_integer_pseudoinverse(const IntegerMatrix& a, const Context& context);

/// fmpz_mat_charpoly, or fmpz_mat_charpoly_berkowitz if that is faster on this small matrix in a
/// trial that is not timed.
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

/// For each step fmpz_mat_mul, or fmpz_mat_mul_fmpz_vec for large sizes.
Job<IntegerMatrix> horner(const HornerInput& input, const Context& context);

/// These two and fmpz_poly_factor. Requires a matrix without a repeated eigenvalue.
Job<std::vector<Eigenspace>> eigenspaces(const EigenInput& input, const Context& context);

/// fmpz_poly_gcd, which chooses among subresultants, a heuristic and a modular method; or the
/// heuristic alone, if it succeeds and is faster in a trial.
Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context);

/// fmpz_mat_rref_mul or fmpz_mat_rref_fflu, by trial. Clearing fractions row by row is timed, and
/// so is cancelling the common factor.
Job<RationalMatrix> rational_rref(const RankInput& input, const Context& context);

/// fmpz_mat_nullspace, or either of those two followed by a copy of the basis, by trial.
Job<RationalMatrix> rational_nullspace(const RankInput& input, const Context& context);

/// nmod_mat_rref works in place, so a copy of the input is timed.
Job<ResidueMatrix> modp_rref(const ModpRankInput& input, const Context& context);
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);

/// On the same types as gf2n_inverse.
Job<BinaryEntries> gf2n_rref(const BinaryRankInput& input, const Context& context);
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);
Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context);

// These two work on Zech logarithms if the field is small and x generates it.

Job<FieldCoefficients> gf2n_charpoly(const BinaryMatrix& a, const Context& context);
Job<FieldCoefficients> gf2n_minpoly(const BinaryMatrix& a, const Context& context);

/// fmpz_mat_minpoly. If the characteristic polynomial is squarefree, computing it and showing that
/// takes its place where it is faster in a trial.
Job<IntegerPolynomial> minpoly(const IntegerMatrix& a, const Context& context);

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context);

/// The fastest of FLINT's types that take the modulus, in a trial.
Job<IntegerMatrix> modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                   const Context& context);

/// On fmpz_mod_mat.
Job<IntegerMatrix> stock_modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                         const Context& context);

}  // namespace residua::bench::flint
