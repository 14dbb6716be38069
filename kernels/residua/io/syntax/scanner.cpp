#include "residua/io/syntax/scanner.hpp"

namespace residua::io::detail {

Scanner::Scanner(std::span<const Line> lines) {
  std::size_t number = 1;
  for (const Line& line : lines) {
    text_.append(line.number - number, '\n').append(line.text);
    number = line.number;
  }
  rest = text_;
}

bool Scanner::at_end() {
  take_while(rest, is_space);
  return rest.empty();
}

bool Scanner::at_one_of(std::string_view characters) {
  return !at_end() && is_one_of(rest.front(), characters);
}

bool Scanner::take(std::string_view token) {
  return !at_end() && take_prefix(rest, token);
}

std::string_view Scanner::take_name() {
  if (at_end() || is_digit(rest.front())) {
    return {};
  }
  return take_while(rest, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

std::string_view Scanner::take_last_part(std::string_view first) {
  std::string_view part = first;
  while (!part.empty() && take_one_of(rest, ".")) {
    part = take_name();
  }
  return part;
}

std::string_view Scanner::take_digits() {
  return at_end() ? rest : take_while(rest, is_digit);
}

void Scanner::expect(std::string_view token) {
  if (at_end()) {
    fail("the input ends before the matrix is closed; ", excerpt(token), " is missing");
  }
  if (!take(token)) {
    fail("expected ", excerpt(token), ", but found ", excerpt(line_ahead()));
  }
}

std::size_t Scanner::line() {
  const std::size_t position = text_.size() - rest.size();
  while (counted_ < position) {
    line_ += text_[counted_++] == '\n' ? 1 : 0;
  }
  while (counted_ > position) {
    line_ -= text_[--counted_] == '\n' ? 1 : 0;
  }
  return line_;
}

}  // namespace residua::io::detail
