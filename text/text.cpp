#include "text/text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace residua::text {
namespace {

/// Removes the first character of valid UTF-8, and returns its bytes.
std::string_view take_character(std::string_view& text) {
  const int length = std::max(1, std::countl_one(static_cast<unsigned char>(text.front())));
  const std::string_view character = text.substr(0, length);
  text.remove_prefix(character.size());
  return character;
}

char32_t code_point(std::string_view character) {
  char32_t code = static_cast<unsigned char>(character.front());
  if (character.size() > 1) {
    code &= 0x7FU >> character.size();
  }
  for (const char byte : character.substr(1)) {
    code = code << 6 | (byte & 0x3F);
  }
  return code;
}

bool is_invisible(char32_t code) {
  return (code >= 0x200B && code <= 0x200F) || (code >= 0x202A && code <= 0x202E) ||
         code == 0x2060 || code == 0xFEFF;
}

bool is_no_break_space(char32_t code) {
  return code == 0xA0 || code == 0x2009 || code == 0x202F;
}

std::optional<char> ascii_counterpart(char32_t code) {
  if (code >= 0xFF01 && code <= 0xFF5E) {
    return static_cast<char>(code - 0xFF01 + '!');
  }
  if (code == U'−' || (code >= 0x2010 && code <= 0x2015) || code == 0xFE63) {
    return '-';
  }
  if (is_no_break_space(code) || (code >= 0x2000 && code <= 0x200A) || code == 0x3000) {
    return ' ';
  }
  switch (code) {
    case U'⁄':
      return '/';
    case U'、':
      return ',';
    case U'’':
      return '\'';
    case U'“':
    case U'”':
      return '"';
    case U'×':
    case U'·':
    case U'⋅':
      return '*';
    default:
      return std::nullopt;
  }
}

bool is_comment(std::string_view line) {
  if (line.starts_with('#')) {
    // A lone # before a delimiter heads a column of row numbers.
    const bool is_heading = line.starts_with("#,") || line.starts_with("#;") ||
                            (line.starts_with("#\t") && std::ranges::count(line, '\t') > 1);
    return !is_spreadsheet_error(line) && !is_heading;
  }
  if (!take_one_of(line, "%")) {
    return line.starts_with("//");
  }
  take_one_of(line, "%");
  const bool is_banner = lower_case(trim(line).substr(0, 12)) == "matrixmarket";
  const bool is_pari_result = !take_while(line, is_digit).empty() &&
                              (line.starts_with(" = [") || line.starts_with(" = Mat("));
  return !is_banner && !is_pari_result;
}

/// A comment may follow data after a space; the # in a label such as "Run #2" begins none.
std::string_view without_trailing_comment(std::string_view line) {
  for (std::size_t at = line.find('#', 1); at != line.npos; at = line.find('#', at + 1)) {
    const bool is_last_cell = line[at - 1] == '\t' && line.size() > at + 2 &&
                              line.find_first_not_of('#', at) == line.npos;
    if (!is_space(line[at - 1]) || is_last_cell || is_spreadsheet_error(line.substr(at))) {
      continue;
    }
    const std::string_view before = trim(line.substr(0, at));
    if (!before.empty() && (is_digit(before.back()) || is_one_of(before.back(), ".,;[])\""))) {
      const bool is_quoted = std::ranges::count(before, '"') % 2 == 1;
      return is_quoted ? line : line.substr(0, before.data() + before.size() - line.data());
    }
  }
  return line;
}

/// Text that was copied from a terminal may hold sequences such as ESC[1;31m.
std::string without_colour_codes(std::string_view text) {
  std::string plain;
  for (std::size_t at = text.find("\x1B["); at != text.npos; at = text.find("\x1B[")) {
    std::string_view rest = text.substr(at + 2);
    take_while(rest, [](char c) { return is_digit(c) || c == ';'; });
    const bool is_colour = take_one_of(rest, "m");
    plain += text.substr(0, is_colour ? at : text.size() - rest.size());
    text = rest;
  }
  return plain.append(text);
}

}  // namespace

bool is_among(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    if (take_while(words, [](char c) { return c != ' '; }) == word) {
      return true;
    }
    take_one_of(words, " ");
  }
  return false;
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::string_view trim(std::string_view text) {
  take_while(text, is_space);
  while (!text.empty() && is_space(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    c = is_letter(c) ? static_cast<char>(c | 0x20) : c;
  }
  return lower;
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (take_while(text, is_space); !text.empty(); take_while(text, is_space)) {
    words.push_back(take_while(text, [](char c) { return !is_space(c); }));
  }
  return words;
}

std::string excerpt(std::string_view text) {
  constexpr int max_characters = 40;
  std::string shown = "\"";
  for (int count = 0; count < max_characters && !text.empty(); ++count) {
    const std::string_view character = take_character(text);
    const char32_t code = code_point(character);
    const bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0);
    shown += is_space(character.front()) ? " " : is_control ? "?" : character;
  }
  return shown + (text.empty() ? "\"" : "...\"");
}

std::string fold_to_ascii(std::string text) {
  if (text.ends_with('\x1A')) {
    text.pop_back();  // The end-of-file mark of DOS.
  }
  if (text.find('\x1B') != text.npos) {
    text = without_colour_codes(text);
  }
  if (std::ranges::all_of(text, is_ascii)) {
    return text;
  }
  std::string folded;
  std::string_view rest = text;
  for (folded += take_while(rest, is_ascii); !rest.empty(); folded += take_while(rest, is_ascii)) {
    const std::string_view character = take_character(rest);
    const char32_t code = code_point(character);
    std::string_view ahead = rest;
    if (is_no_break_space(code) && !folded.empty() && is_digit(folded.back()) &&
        take_while(ahead, is_digit).size() == 3) {
      folded += '\'';
    } else if (code == U'ー' && (folded.empty() || is_ascii(folded.back()))) {
      folded += '-';  // What the minus key gives in Japanese input. After kana it is a letter.
    } else if (const std::optional<char> counterpart = ascii_counterpart(code)) {
      folded += *counterpart;
    } else if (!is_invisible(code)) {
      folded += character;
    }
  }
  return folded;
}

std::string without_code_fence(std::string text) {
  const std::string_view content = trim(text);
  const std::size_t first_line = content.find('\n');
  if (content.starts_with("```") && content.ends_with("\n```")) {
    const std::size_t start = content.data() - text.data();
    text.resize(start + content.size() - 3);
    text.erase(start, first_line);
  }
  return text;
}

std::vector<Line> filled_lines(std::string_view text) {
  std::vector<Line> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (!trim(line).empty()) {
      lines.push_back({number, line});
    }
  }
  return lines;
}

std::vector<Line> content_lines(std::string_view text) {
  std::vector<Line> lines = filled_lines(text);
  std::erase_if(lines, [](const Line& line) { return is_comment(trim(line.text)); });
  for (Line& line : lines) {
    line.text = without_trailing_comment(line.text);
  }
  return lines;
}

bool is_spreadsheet_error(std::string_view text) {
  const std::string_view cell = take_while(text, [](char c) { return !is_one_of(c, " \t,;|\""); });
  if (cell.size() < 3 || cell.front() != '#') {
    return false;
  }
  // A column that is too narrow shows as ####. On a line of its own, that is a comment.
  if (cell.find_first_not_of('#') == cell.npos) {
    return !text.empty() && is_one_of(text.front(), "\t,;") && !trim(text).empty();
  }
  // The names depend on the language, but are in capitals.
  const bool is_capitals = std::ranges::none_of(cell, [](char c) { return c >= 'a' && c <= 'z'; });
  return (is_capitals && is_one_of(cell.back(), "!?")) || is_among(cell, "#N/A #NV #N/D #N/B #Н/Д");
}

}  // namespace residua::text
