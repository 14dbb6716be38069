#pragma once

#include <string>
#include <string_view>

#include "residua/io/detail/expansion.hpp"

namespace residua::io::detail {

struct Expression {
  Terms terms;
  std::string variable;
};

/// Multiplies out `text`, which has passed fold_to_ascii. Throws InvalidInput with a message that
/// shows the line and points at the column.
Expression parse_expression(std::string_view text);

}  // namespace residua::io::detail
