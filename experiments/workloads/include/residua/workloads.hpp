#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/bench.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/eigen/eigen.hpp"
#include "residua/gf2n/field_polynomial.hpp"

/// The inputs and answers of Residua's workloads. A job converts them to the types that suit it.
namespace residua::bench {

/// Residues lie from 0 to p - 1.
using ResidueVector = std::vector<std::uint64_t>;
using ResidueMatrix = Matrix<std::uint64_t>;

/// A prime, and the width of the words that Residua and the paper's methods keep residues in.
struct WordModulus {
  std::uint64_t p;
  int word_bits;
};

/// The answer is each value modulo p.
struct ReduceInput : WordModulus {
  int dividend_bits;
  std::vector<std::uint64_t> values;
};

/// Each run adds a x to y in place, and the answer is y.
struct AxpyInput : WordModulus {
  std::uint64_t a;
  ResidueVector x;
  ResidueVector y;
};

/// The answer is a b.
struct ModpProductInput : WordModulus {
  ResidueMatrix a;
  ResidueMatrix b;
};

/// The answer is the inverse of `entries`.
struct ModpInverseInput : WordModulus {
  ResidueMatrix entries;
};

/// Elements of GF(2^n), where bit i is the coefficient of x^i.
using BinaryEntries = Matrix<std::uint64_t>;

/// A matrix over the field of an irreducible polynomial.
struct BinaryMatrix {
  gf2n::FieldPolynomial polynomial;
  BinaryEntries entries;
};

/// The answer is the x with a x = b, where a is nonsingular. Both have integer entries, except that
/// a has fractions where the point's `structure` is `fractions` or `hilbert-fractions`.
struct LinearSystem {
  RationalMatrix a;
  RationalMatrix b;
};

/// The answer is a b.
struct ProductInput {
  RationalMatrix a;
  RationalMatrix b;
};

/// The answer is the rank of `matrix`. `rank` is for the verifier.
struct RankInput {
  RationalMatrix matrix;
  std::size_t rank;
};

/// The answer is the matrix whose rows are u_0 = f_p seed and u_j = matrix u_(j-1) + f_(p-j) seed,
/// for j up to the degree p of f.
struct HornerInput {
  IntegerMatrix matrix;
  IntegerPolynomial f;
  std::vector<mpz_class> seed;
};

/// The matrix has integer entries. The answer is that of residua::eigenspaces, in any order.
struct EigenInput {
  RationalMatrix matrix;
  bool has_repeated_eigenvalue;
};

/// The answer has a positive leading coefficient, and the common content. `gcd` is for the
/// verifier.
struct GcdInput {
  IntegerPolynomial u;
  IntegerPolynomial v;
  IntegerPolynomial gcd;
};

/// A matrix modulo a prime. `rank` is for the verifier.
struct ModpRankInput : WordModulus {
  ResidueMatrix entries;
  std::size_t rank;
};

/// A matrix over GF(2^n). `rank` is for the verifier.
struct BinaryRankInput : BinaryMatrix {
  std::size_t rank;
};

/// A square matrix modulo a prime.
struct ModpSquareInput : WordModulus {
  ResidueMatrix entries;
};

/// A monic polynomial over a finite field, from the constant term up to the leading 1.
using FieldCoefficients = std::vector<std::uint64_t>;

/// Coefficients run from the constant term up, and the last is not 0. The answer is the monic GCD
/// of u and v. `gcd` is for the verifier.
struct ModpGcdInput : WordModulus {
  ResidueVector u;
  ResidueVector v;
  ResidueVector gcd;
};

/// A matrix of residues modulo a number of any size. `b` is the second factor of a product, or the
/// right-hand side of a system. A matrix to invert or to solve with has an inverse.
struct ModnInput {
  mpz_class modulus;
  bool is_prime;
  IntegerMatrix a;
  IntegerMatrix b;
  /// These two are for the verifier. The determinant is that of a square matrix.
  std::size_t rank;
  mpz_class determinant;
};

/// Each is for the workload of its name, and for use once `main` has begun. A matrix to invert is
/// nonsingular, and a characteristic polynomial is det(xI - a).
namespace problems {

extern const Problem<ReduceInput, ResidueVector> modp_reduce;
extern const Problem<AxpyInput, ResidueVector> modp_axpy;
extern const Problem<ModpProductInput, ResidueMatrix> modp_matmul;
extern const Problem<ModpInverseInput, ResidueMatrix> modp_inverse;
extern const Problem<BinaryMatrix, BinaryEntries> gf2n_inverse;
extern const Problem<IntegerMatrix, RationalMatrix> inverse;
extern const Problem<IntegerMatrix, RationalMatrix> pseudoinverse;
extern const Problem<LinearSystem, RationalMatrix> solve;
extern const Problem<RationalMatrix, mpq_class> determinant;
extern const Problem<RankInput, std::size_t> rank;
extern const Problem<ProductInput, RationalMatrix> matmul;
extern const Problem<IntegerMatrix, IntegerPolynomial> charpoly;
extern const Problem<HornerInput, IntegerMatrix> horner;
extern const Problem<EigenInput, std::vector<Eigenspace>> eigenvectors;
extern const Problem<GcdInput, IntegerPolynomial> poly_gcd;

// The answers are those of reduced_echelon_form and nullspace in the library.
extern const Problem<RankInput, RationalMatrix> rref;
extern const Problem<RankInput, RationalMatrix> nullspace;
extern const Problem<ModpRankInput, ResidueMatrix> modp_rref;
extern const Problem<ModpRankInput, ResidueMatrix> modp_nullspace;
extern const Problem<BinaryRankInput, BinaryEntries> gf2n_rref;
extern const Problem<BinaryRankInput, BinaryEntries> gf2n_nullspace;

extern const Problem<ModpSquareInput, FieldCoefficients> modp_charpoly;
extern const Problem<ModpSquareInput, FieldCoefficients> modp_minpoly;
extern const Problem<BinaryMatrix, FieldCoefficients> gf2n_charpoly;
extern const Problem<BinaryMatrix, FieldCoefficients> gf2n_minpoly;

/// The answer is monic.
extern const Problem<IntegerMatrix, IntegerPolynomial> minpoly;

/// The answer is that of residua::jordan_chains, with the factors in any order and chains of any
/// scale.
extern const Problem<IntegerMatrix, std::vector<GeneralizedEigenspace>> jordan;

extern const Problem<ModpGcdInput, ResidueVector> modp_gcd;

// The answers are those of the functions in <residua/modn/linalg.hpp>.
extern const Problem<ModnInput, IntegerMatrix> modn_matmul;
extern const Problem<ModnInput, IntegerMatrix> modn_inverse;
extern const Problem<ModnInput, IntegerMatrix> modn_solve;
extern const Problem<ModnInput, mpz_class> modn_determinant;
extern const Problem<ModnInput, std::size_t> modn_rank;
extern const Problem<ModnInput, IntegerMatrix> modn_rref;
extern const Problem<ModnInput, IntegerMatrix> modn_nullspace;

}  // namespace problems

}  // namespace residua::bench
