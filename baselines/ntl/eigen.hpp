#pragma once

#include <vector>

#include "baselines/eigen_problem.hpp"

namespace residua::baselines::ntl {

/// NTL::CharPoly, probabilistic as it is by default.
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

/// A loop of NTL::MulAddTo, which is faster than NTL's product of a matrix and a vector.
/// If all entries of the matrix fit a `long`, it is given them as such, which is faster again.
Job<IntegerMatrix> horner(const HornerInput& input, const Context& context);

/// These two and NTL::SFFactor. Requires a matrix without a repeated eigenvalue.
Job<std::vector<Eigenspace>> eigenspaces(const IntegerMatrix& a, const Context& context);

/// By NTL::factor, for verifiers. Requires a primitive polynomial.
bool is_irreducible(const IntegerPolynomial& f);

}  // namespace residua::baselines::ntl
