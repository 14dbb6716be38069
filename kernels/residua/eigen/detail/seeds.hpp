#pragma once

#include <functional>
#include <span>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/eigen/detail/factor.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"

/// A seed of an irreducible factor f is a vector u other than 0 with f(a) u = 0. Horner's rule
/// turns it into an eigenvector.
namespace residua::detail {

/// Up to this size people read the answer, and a second try at a short one costs little.
inline constexpr std::size_t max_readable_size = 16;

/// Is offered a primitive vector for the factor of that index. Returns whether it wants no more.
using PartTaker = std::function<bool(std::size_t index, IntegerVector part)>;

/// Splits one vector after the other into its parts in the factors' generalised eigenspaces, and
/// offers those of the `wanted` factors. Returns false if `most_vectors` were not enough. The parts
/// are right if the product of the factors' powers annihilates the matrix.
bool offer_parts(const MatrixHorner& a, std::span<const Factor> factors, std::vector<bool> wanted,
                 const PartTaker& take, std::size_t most_vectors, int threads);

/// A seed for each factor of multiplicity 1, and an empty vector for each other one. Requires all
/// factors of the characteristic polynomial.
std::vector<IntegerVector> simple_seeds(const MatrixHorner& a, std::span<const Factor> factors,
                                        int threads);

/// A seed from splitting carries the other factors' values at the eigenvalue. For a linear factor
/// they go with the content; otherwise a vector of the kernel is often much shorter. This returns
/// the shorter of the two if the matrix is small, for a factor of multiplicity 1.
IntegerVector shorter_seed(const MatrixHorner& a, const IntegerPolynomial& f, IntegerVector split);

/// Seeds of f whose Krylov spaces have the kernel of f(a) as their direct sum, so that they give
/// a basis of the eigenspace.
std::vector<IntegerVector> spanning_seeds(const MatrixHorner& a, const IntegerPolynomial& f,
                                          const Context& context);

}  // namespace residua::detail
