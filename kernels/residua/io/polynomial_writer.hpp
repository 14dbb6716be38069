#pragma once

#include <string>
#include <string_view>

#include "residua/core/polynomial.hpp"

namespace residua::io {

/// From the highest degree down, as "x^2 - 3/4*x + 1"; "0" for the zero polynomial.
std::string format_polynomial(const IntegerPolynomial& polynomial, std::string_view variable = "x");
std::string format_polynomial(const RationalPolynomial& polynomial,
                              std::string_view variable = "x");

}  // namespace residua::io
