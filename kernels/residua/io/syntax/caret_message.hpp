#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace residua::io::detail {

/// "column 5: " and the complaint, then the text around the byte `position` with a caret under it.
/// The line is named too if `text` has several.
std::string caret_message(std::string_view text, std::size_t position, std::string_view complaint);

}  // namespace residua::io::detail
