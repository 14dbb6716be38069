#pragma once

#include <optional>
#include <string_view>

#include "residua/io/formats/expression.hpp"

namespace residua::io::detail {

/// "Poly(x**2 - 1, x, domain='ZZ')". Returns nothing for text in another form. Throws InvalidInput
/// for an argument that would change the polynomial, such as a modulus.
std::optional<Expression> read_sympy_poly(std::string_view text);

}  // namespace residua::io::detail
