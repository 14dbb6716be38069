#pragma once

#include <span>

#include "residua/io/table/table.hpp"

/// Rows such as "0100", in which each digit is an entry.
namespace residua::io::detail {

/// Makes each character but spaces and bars a cell. A line that is no row of digits stays one cell.
Table split_digits(std::span<const Line> lines);

/// Splits a column of strings of digits into rows, if the options ask for it. Over GF(2) it does
/// so with a notice if a leading zero shows that the strings are no numbers. Requires a row.
void split_rows_of_digits(Table& table, const Source& source);

}  // namespace residua::io::detail
