#pragma once

#include <cstddef>

#include "residua/core/polynomial.hpp"

/// Schoolbook arithmetic on monic polynomials over Z, which is cheap beside the work on a matrix
/// of their degree.
namespace residua::detail {

/// x^exponent
IntegerPolynomial monomial(std::size_t exponent);

IntegerPolynomial monic_power(const IntegerPolynomial& f, std::size_t exponent);

/// f / g. Requires that g divides f.
IntegerPolynomial monic_quotient(const IntegerPolynomial& f, const IntegerPolynomial& g);

IntegerPolynomial derivative_of(const IntegerPolynomial& f);

}  // namespace residua::detail
