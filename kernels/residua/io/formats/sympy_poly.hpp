#pragma once

#include <optional>
#include <string_view>

#include "residua/io/formats/expression.hpp"

namespace residua::io::detail {

/// "Poly(x**2 - 1, x, domain='ZZ')". Returns nothing for text in another form. Throws InvalidInput
/// for an argument that would change the polynomial, such as a modulus other than the one given,
/// which is 0 for the rationals.
std::optional<Expression> read_sympy_poly(std::string_view text, const mpz_class& modulus);

}  // namespace residua::io::detail
