#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "experiments/harness/csv.hpp"

namespace residua::bench {

/// The one of `names` that `heading` spells, whatever its case and with spaces or hyphens for
/// underscores; otherwise `heading` itself.
std::string known_name(const std::string& heading, const Names& names);

/// A table as a spreadsheet saves it: with commas, semicolons or tabs, with either decimal mark,
/// and below titles, which get a warning. The header is the first row that has one of `names`, or
/// else several cells. Numbers come back with a decimal point. Throws InvalidInput as parse_csv
/// does, and if the decimal mark is ambiguous and not given.
CsvTable parse_spreadsheet(std::string_view text, const std::string& file, const Names& names,
                           std::optional<char> decimal);

}  // namespace residua::bench
