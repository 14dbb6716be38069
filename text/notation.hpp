#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "text/csv.hpp"

/// Decimal commas and groups of thousands.
namespace residua::text {

/// Whether `cell` is a number with either decimal mark.
bool is_number(std::string_view cell);

/// Whether `cell` can be one number whose commas group thousands.
bool may_group_by_commas(std::string_view cell);

/// `cell` with a decimal point and without groups. Throws InvalidInput if it is not a number with
/// the decimal mark `decimal`.
std::string to_plain_notation(std::string_view cell, char decimal);

/// The decimal mark that the cells from `first_column` on call for. Throws InvalidInput if they
/// contradict each other, or if a comma could mean either.
char detect_decimal_mark(std::span<const Row> rows, std::size_t first_column,
                         std::optional<char> delimiter,
                         const std::function<void(const std::string&)>& notify);

}  // namespace residua::text
