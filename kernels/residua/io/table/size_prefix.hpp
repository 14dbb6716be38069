#pragma once

#include "residua/io/table/table.hpp"

namespace residua::io::detail {

/// Removes a size that stands before the entries, on a line of its own or as in FLINT's
/// "2 2  1 2 3 4", and shapes the entries by it. Where the size may be data too, it stays. Either
/// way there is a notice. Requires a row.
void take_size_prefix(Table& table, const Source& source);

}  // namespace residua::io::detail
