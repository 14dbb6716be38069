#pragma once

#include <span>

#include "residua/io/detail/table.hpp"
#include "residua/io/detail/text.hpp"

namespace residua::io::detail {

/// Splits lines into cells, at the delimiter that is given, declared by a line "sep=;" or
/// detected. Leaves out blank rows and rules. Requires at least one line.
Table split_delimited(std::span<const Line> lines, const ReadOptions& options,
                      const Notify& notify);

}  // namespace residua::io::detail
