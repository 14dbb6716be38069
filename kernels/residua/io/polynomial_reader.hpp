#pragma once

#include <string>
#include <string_view>

#include "residua/core/polynomial.hpp"

namespace residua::io {

struct NamedPolynomial {
  RationalPolynomial polynomial;
  /// Empty if the text names no variable.
  std::string variable;
};

/// A polynomial in one variable of any name, as people type it: "3x^2 - 1", "1 + 3*t**2",
/// "(x - 1/2)^3". It also reads SymPy's Poly(...), and {"coefficients": [...]}, from the highest
/// degree down. `bytes` are decoded as parse_matrix does. Throws InvalidInput, naming the column
/// and the cause, for what is malformed or past a limit.
NamedPolynomial parse_polynomial(std::string_view bytes, const std::string& encoding = {});

}  // namespace residua::io
