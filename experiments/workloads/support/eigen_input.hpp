#pragma once

#include <vector>

#include "experiments/harness/workload.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/eigen/detail/factor.hpp"

/// What the workloads `charpoly`, `horner` and `eigenvectors` share.
namespace residua::bench {

struct FactoredMatrix {
  IntegerMatrix matrix;
  /// Of its characteristic polynomial.
  std::vector<detail::Factor> factors;
};

/// The point's matrix. One of the default structure is drawn until its characteristic polynomial
/// is irreducible.
FactoredMatrix factored_matrix(const Point& point, Random& random);

/// Those of a square matrix, and `structure`.
std::vector<Parameter> eigen_parameters();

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
