#pragma once

#include <string_view>

#include "residua/io/table/table.hpp"

namespace residua::io::detail {

/// Whether `cell` reads as a name, and not as a number, a mistyped one or a value such as NaN.
bool is_word(std::string_view cell);

/// Removes the titles and the header above a matrix and steps over the labels to its left, with a
/// notice for each. A row that may be a mistyped row of the matrix stays, to be refused later.
Table strip_margins(Table table, const Source& source);

}  // namespace residua::io::detail
