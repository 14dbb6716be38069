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

}  // namespace problems

}  // namespace residua::bench
