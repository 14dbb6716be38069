#pragma once

#include <span>
#include <string_view>

#include "residua/io/detail/source.hpp"
#include "residua/io/syntax/scanner.hpp"

/// What may stand before and after a matrix without changing it.
namespace residua::io::detail {

/// Whether a list of numbers or of lists begins somewhere in `text`. An index, as in "x[2]" or
/// "In [3]", is none.
bool opens_list(std::string_view text);

/// Whether `line` is words that do not go on in the next line, as a call or a factor would.
bool is_title(std::string_view line);

/// Skips the titles at the start of `lines`, with a notice for each. The last line is never one.
std::span<const Line> after_titles(std::span<const Line> lines, const Notify& notify);

/// Skips a prompt such as "Out[7]=", and a name such as "A =". Any other left side of an equation
/// gets a notice.
void skip_name(Scanner& scanner, const Notify& notify);

/// Throws InvalidInput for the text at the scanner, which stands before a matrix.
[[noreturn]] void refuse_lead_in(Scanner& scanner);

/// Throws InvalidInput if any text is left after a matrix.
void require_end(Scanner& scanner);

}  // namespace residua::io::detail
