#pragma once

#include <span>

#include "residua/io/table/table.hpp"

/// Rows such as "0100", in which each digit is an entry.
namespace residua::io::detail {

/// Makes each character but a space a cell. A line that is no row of digits stays one cell.
Table split_digits(std::span<const Line> lines);

/// Over GF(2), splits a column of strings of bits if a leading zero shows that they are no
/// numbers. Gives a notice wherever they may be rows. Requires a row.
void take_rows_of_bits(Table& table, const Source& source);

}  // namespace residua::io::detail
