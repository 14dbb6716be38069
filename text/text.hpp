#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace residua::text {

// Unlike those of <cctype>, these do not depend on the locale.
inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
inline bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
inline bool is_hex_digit(char c) {
  return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}
inline bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}
inline bool is_space(char c) {
  return c == ' ' || c == '\t' || c == '\n';
}
inline bool is_one_of(char c, std::string_view set) {
  return set.find(c) != set.npos;
}
/// Whether this byte of UTF-8 is not the first of its character.
inline bool is_continuation(char c) {
  return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

/// Removes the longest prefix of `text` whose characters pass `test`, and returns it.
template <class Test>
std::string_view take_while(std::string_view& text, const Test& test) {
  std::size_t length = 0;
  while (length < text.size() && test(text[length])) {
    ++length;
  }
  const std::string_view taken = text.substr(0, length);
  text.remove_prefix(length);
  return taken;
}

/// Removes the first character of `text` if it is in `set`, and says whether it was.
inline bool take_one_of(std::string_view& text, std::string_view set) {
  const bool found = !text.empty() && is_one_of(text.front(), set);
  text.remove_prefix(found ? 1 : 0);
  return found;
}

/// Removes `prefix` from the start of `text` if it is there, and says whether it was.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  text.remove_prefix(found ? prefix.size() : 0);
  return found;
}

/// Whether `word` is one of the `words`, which have single spaces between them.
bool is_among(std::string_view word, std::string_view words);

/// Whether `text` is one or more digits.
bool is_digits(std::string_view text);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> split_words(std::string_view text);

/// The user's text for a message: in quotes, cut short, and without control characters.
std::string excerpt(std::string_view text);

/// Replaces the full-width forms, dashes and spaces of valid UTF-8 by their ASCII counterparts,
/// and drops invisible marks and colour codes. A no-break space that groups thousands becomes an
/// apostrophe.
std::string fold_to_ascii(std::string text);

/// Blanks the lines of backticks around text that was copied from a Markdown page.
std::string without_code_fence(std::string text);

struct Line {
  std::size_t number;
  std::string_view text;
};

/// The lines of `text` that are not blank.
std::vector<Line> filled_lines(std::string_view text);

/// The lines of `text` without their comments, and without those that are then blank. The banner
/// of Matrix Market does not count as a comment.
std::vector<Line> content_lines(std::string_view text);

/// Whether `text` begins with a spreadsheet's error value, such as #DIV/0!, which is no comment.
bool is_spreadsheet_error(std::string_view text);

}  // namespace residua::text
