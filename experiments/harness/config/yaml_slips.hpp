#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "experiments/harness/config/node.hpp"

/// Common slips in YAML, which its parser accepts or describes badly.
namespace residua::bench {

/// Within brackets, "1,024" is two values. Throws InvalidInput or warns if `scalar`, which begins
/// at this position of `text`, looks like the second.
void check_thousands(const Node& scalar, std::string_view text, std::size_t position);

/// Throws InvalidInput if a tab or an unquoted colon explains an error of the parser on this line.
void refuse_known_slip(std::string_view text, std::size_t line, const std::string& file);

}  // namespace residua::bench
