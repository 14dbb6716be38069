#pragma once

#include <vector>

#include "residua/eigen/detail/factor.hpp"
#include "residua/workloads.hpp"

/// What the workloads of this folder share.
namespace residua::bench {

struct FactoredMatrix {
  IntegerMatrix matrix;
  /// Of its characteristic polynomial.
  std::vector<detail::Factor> factors;
};

/// The point's matrix. One of the default structure is drawn until its characteristic polynomial
/// is irreducible.
FactoredMatrix factored_matrix(const Point& point, Random& random);

/// Throws Unsupported if the matrix has a repeated eigenvalue.
inline const IntegerMatrix& simple_matrix(const EigenInput& input) {
  if (input.has_repeated_eigenvalue) {
    throw Unsupported("the matrix has a repeated eigenvalue");
  }
  return input.matrix.numerators();
}

/// `blocks`, for Algorithm 2.
Parameter blocks_parameter(std::size_t fallback);

/// Rough sizes in bytes, from the point alone.
struct EigenBytes {
  double matrix;
  /// A matrix of residues modulo eight primes for each thread.
  double images;
  /// The Horner sequence for the whole characteristic polynomial.
  double sequence;
  /// The matrix to the power of its size.
  double full_power;
};

EigenBytes eigen_bytes(const Point& point);

}  // namespace residua::bench
