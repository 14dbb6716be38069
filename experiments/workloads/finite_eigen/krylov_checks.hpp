#pragma once

#include <cstdint>

#include "experiments/workloads/finite_eigen/plain_field.hpp"
#include "residua/workloads.hpp"

/// The polynomials of a square matrix over a finite field of any size, for the verifiers.
namespace residua::bench {

/// The product of the characteristic polynomials on a chain of invariant subspaces. It is certain.
FieldCoefficients plain_charpoly(const PlainField& field, const Matrix<std::uint64_t>& a);

/// The least polynomial that annihilates some random vectors. It certainly divides the minimal
/// polynomial. Unless it has the full degree, it has annihilated so many further vectors that a
/// proper divisor would do so with a chance below 2^-32.
FieldCoefficients plain_minpoly(const PlainField& field, const Matrix<std::uint64_t>& a);

}  // namespace residua::bench
