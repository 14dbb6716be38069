#pragma once

#include <span>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/eigen/detail/factor.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"

/// A seed of an irreducible factor f is a vector u other than 0 with f(a) u = 0. Horner's rule
/// turns it into an eigenvector.
namespace residua::detail {

/// A seed for each factor of multiplicity 1, and an empty vector for each other one. Requires all
/// factors of the characteristic polynomial.
std::vector<IntegerVector> simple_seeds(const MatrixHorner& a, std::span<const Factor> factors,
                                        int threads);

/// Seeds of f whose Krylov spaces have the kernel of f(a) as their direct sum, so that they give
/// a basis of the eigenspace.
std::vector<IntegerVector> spanning_seeds(const MatrixHorner& a, const IntegerPolynomial& f,
                                          const Context& context);

}  // namespace residua::detail
