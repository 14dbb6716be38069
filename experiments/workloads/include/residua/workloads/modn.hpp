#pragma once

#include "residua/workloads.hpp"

namespace residua::bench {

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

/// The answers are those of the functions in <residua/modn/linalg.hpp>.
namespace problems {

extern const Problem<ModnInput, IntegerMatrix> modn_matmul;
extern const Problem<ModnInput, IntegerMatrix> modn_inverse;
extern const Problem<ModnInput, IntegerMatrix> modn_solve;
extern const Problem<ModnInput, mpz_class> modn_determinant;
extern const Problem<ModnInput, std::size_t> modn_rank;
extern const Problem<ModnInput, IntegerMatrix> modn_rref;
extern const Problem<ModnInput, IntegerMatrix> modn_nullspace;

}  // namespace problems

}  // namespace residua::bench
