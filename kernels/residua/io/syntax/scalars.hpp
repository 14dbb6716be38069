#pragma once

#include <string>

#include "residua/io/syntax/scanner.hpp"

namespace residua::io::detail {

/// Takes one entry of a list. Quotes are removed, "Fraction(1, 2)" becomes "1/2" and "np.int64(3)"
/// becomes "3". Anything else stays as it is, to be refused later. Requires that the scanner is at
/// neither a separator nor a closing bracket.
std::string take_scalar(Scanner& scanner);

}  // namespace residua::io::detail
