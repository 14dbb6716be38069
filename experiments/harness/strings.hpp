#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace residua::bench {

using Names = std::vector<std::string>;

/// The `name` member of each item.
template <class Range>
Names names_of(const Range& items) {
  Names names;
  for (const auto& item : items) {
    names.push_back(item.name);
  }
  return names;
}

bool contains(const Names& names, std::string_view name);
std::string join(const Names& names, std::string_view separator = ", ");

/// Whether a name is safe as that of a file, in a CSV file and in YAML.
bool is_plain_name(std::string_view name);
inline constexpr const char* plain_name_rule =
    "at most 100 letters, digits, '-', '_' and '.', and begin with neither '-' nor '.'";

/// What this program was started as, for its messages.
std::string program_name();

/// `text` with a space for each control character.
std::string one_line(std::string text);

/// The user's text for a message: in single quotes, cut short and on one line.
std::string quote(std::string_view text);

/// The message for a `name` that is no known `what`, with the nearest of `known` as a suggestion.
std::string unknown_name(std::string_view what, const std::string& name, const Names& known);

/// Decimal, or hexadecimal after 0x.
std::optional<std::uint64_t> parse_integer(std::string_view text);
/// A finite number.
std::optional<double> parse_number(std::string_view text);

/// "1 point", "2 points".
std::string counted(std::size_t count, std::string_view noun);

/// Three digits and a unit, as in "1.25 ms".
std::string format_seconds(double seconds);

/// FNV-1a, which unlike std::hash is the same on every machine.
std::uint64_t digest(std::string_view bytes);

/// The digest as 16 hexadecimal digits.
std::string hex_digest(std::string_view bytes);

}  // namespace residua::bench
