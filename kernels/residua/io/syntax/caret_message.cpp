#include "residua/io/syntax/caret_message.hpp"

#include <algorithm>

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {
namespace {

std::size_t count_characters(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation);
}

}  // namespace

std::string caret_message(std::string_view text, std::size_t position, std::string_view complaint) {
  constexpr std::size_t bytes_shown_before = 25;
  const std::string_view before = text.substr(0, position);
  const std::size_t line_start = before.rfind('\n') + 1;
  const std::size_t column = count_characters(before.substr(line_start)) + 1;
  const std::size_t line = std::ranges::count(before, '\n') + 1;
  const bool has_lines = line > 1 || trim(text).find('\n') != text.npos;

  std::size_t first = position - std::min(position - line_start, bytes_shown_before);
  while (first < position && is_continuation(text[first])) {
    ++first;
  }
  const std::string_view cut = first > line_start ? "..." : "";
  const std::string shown = concat(cut, text.substr(first, text.find('\n', position) - first));
  const std::string indent(cut.size() + count_characters(before.substr(first)), ' ');
  return concat(has_lines ? concat(Place{line, column}) : concat("column ", column), ": ",
                complaint, "\n  ", excerpt(shown), "\n   ", indent, '^');
}

}  // namespace residua::io::detail
