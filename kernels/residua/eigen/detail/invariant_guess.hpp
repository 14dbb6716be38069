#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/eigen/detail/krylov_sum.hpp"

namespace residua::detail {

/// The invariant factors of a matrix modulo a prime, as the Krylov spaces of random vectors show
/// them. Nearly every attempt gives the images of those over Q. What is not called certain below
/// is for the caller to prove.
struct InvariantGuess {
  const multimod::Field& field;
  /// The largest first. Each divides the one before it, so all that follow a linear one are equal
  /// to it, and are left out. The first certainly has at most the minimal polynomial's degree.
  std::vector<ModularVector> factors = {};
  /// For each factor a vector. The sum of their Krylov spaces certainly has at least the dimension
  /// that the degrees add up to.
  std::vector<IntegerVector> generators = {};
  /// For each factor left out, the index of a unit vector. These certainly complete that sum.
  std::vector<std::size_t> complement = {};
};

/// Requires a matrix that is not empty.
InvariantGuess guess_invariants(const ModularMatrix& a, std::size_t attempt,
                                const Context& context);

/// The representative of a residue that is nearest to 0.
mpz_class nearest_integer(std::uint64_t residue, const multimod::Field& field);

/// The polynomial over Z, if its coefficients are so near to 0 that chance is an unlikely cause.
std::optional<IntegerPolynomial> short_preimage(const ModularVector& f,
                                                const multimod::Field& field);

struct MinimalGuess {
  /// Monic, and of the degree of the first invariant factor.
  IntegerPolynomial polynomial;
  /// Whether it is the characteristic polynomial, and so certainly the minimal one.
  bool is_proven = false;
};

/// The first invariant factor over Z. Nothing if the attempt is found to be unlucky.
std::optional<MinimalGuess> guess_minimal(const IntegerMatrix& a, const InvariantGuess& guess,
                                          std::size_t attempt, const Context& context);

}  // namespace residua::detail
