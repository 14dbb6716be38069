#pragma once

#include "residua/core/polynomial.hpp"

namespace residua::paper {

/// The same answer as residua::gcd, by the subresultant remainder sequence of Collins and Brown.
IntegerPolynomial gcd_by_remainder_sequence(const IntegerPolynomial& u, const IntegerPolynomial& v);

}  // namespace residua::paper
