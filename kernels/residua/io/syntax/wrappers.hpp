#pragma once

#include <vector>

#include "residua/io/syntax/domains.hpp"
#include "residua/io/syntax/lists.hpp"

namespace residua::io::detail {

/// Reads a list within calls that are known to leave a matrix alone, such as "np.array(...)" and
/// "matrix(GF(7), 2, 2, ...)". Adds the rings and types that they name to `domains`. Throws
/// InvalidInput, naming it, for any other call or argument.
List read_wrapped_list(Scanner& scanner, std::vector<Domain>& domains, const Source& source);

}  // namespace residua::io::detail
