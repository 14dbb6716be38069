#pragma once

#include "residua/io/table/table.hpp"

/// Entries in binary or hexadecimal that do not say so, as is common over finite fields.
namespace residua::io::detail {

bool is_hexadecimal(std::string_view cell);

/// Throws InvalidInput or gives a notice if the words in `table`, which would otherwise pass for
/// labels, may be entries in hexadecimal.
void check_hexadecimal_words(const Table& table, const Source& source);

/// Rewrites the entries in the base of the options as plain numbers. Without a base, it throws
/// InvalidInput or gives a notice where leading zeros suggest one.
void apply_base(Table& table, const Source& source);

}  // namespace residua::io::detail
