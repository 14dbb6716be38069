#include "residua/io/syntax/scalars.hpp"

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {
namespace {

bool is_integer(std::string_view text) {
  take_one_of(text, "+-");
  return is_digits(text);
}

std::string_view unquoted(std::string_view text) {
  text = trim(text);
  const bool is_quoted =
      text.size() > 1 && is_one_of(text.front(), "'\"") && text.back() == text.front();
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

/// Empty unless the call `name(arguments)` is just that number.
std::string value_of_call(std::string_view name, std::string_view arguments) {
  name.remove_prefix(name.rfind('.') + 1);
  const std::size_t comma = arguments.find(',');
  const std::string_view first = unquoted(arguments.substr(0, comma));
  const bool makes_fraction = is_among(name, "Fraction Rational mpq fmpq MPQ QQ");
  if (comma != arguments.npos) {
    const std::string_view second = trim(arguments.substr(comma + 1));
    return makes_fraction && is_integer(first) && is_integer(second) ? concat(first, '/', second)
                                                                     : "";
  }
  const bool makes_integer = is_among(name, "mpz fmpz Integer ZZ int64 int32");
  const bool makes_number = makes_fraction || is_among(name, "Decimal float64");
  return std::string(is_integer(first) ? (makes_integer || makes_number ? first : "")
                                       : (makes_number && is_plain_number(first) ? first : ""));
}

std::string unwrap(std::string_view token) {
  std::string_view call = token;
  const bool is_negated = take_one_of(call, "-");
  const std::string_view name =
      take_while(call, [](char c) { return is_letter(c) || is_digit(c) || c == '.'; });
  if (name.empty() || is_digit(name.front()) || !take_one_of(call, "(") || !call.ends_with(')')) {
    return std::string(token);
  }
  const std::string value = value_of_call(name, call.substr(0, call.size() - 1));
  if (value.empty()) {
    return std::string(token);
  }
  return !is_negated ? value : value.starts_with('-') ? value.substr(1) : '-' + value;
}

std::string_view take_token(std::string_view& rest) {
  std::size_t depth = 0;
  std::size_t length = 0;
  for (; length < rest.size() && rest[length] != '\n'; ++length) {
    const char c = rest[length];
    // MATLAB's mark for a row that goes on needs no space before it.
    const bool is_mark = length > 0 && c == '.' && rest.substr(length).starts_with("...\n");
    if (depth == 0 && (is_one_of(c, " \t,;[]{})") || is_mark)) {
      break;
    }
    depth += c == '(' ? 1 : 0;
    depth -= c == ')' ? 1 : 0;
  }
  const std::string_view token = rest.substr(0, length);
  rest.remove_prefix(length);
  return token;
}

}  // namespace

std::string take_scalar(Scanner& scanner) {
  std::string_view& rest = scanner.rest;
  if (const char quote = rest.front(); take_one_of(rest, "\"'")) {
    const std::string_view token =
        take_while(rest, [&](char c) { return c != quote && c != '\n'; });
    if (!take_one_of(rest, {&quote, 1})) {
      scanner.fail("a quote is opened and never closed");
    }
    return std::string(trim(token));
  }
  std::string token = unwrap(take_token(rest));
  // PARI/GP prints a space before an exponent.
  if (rest.starts_with(" E") && token.find('.') != token.npos) {
    rest.remove_prefix(1);
    token += take_token(rest);
  }
  return token;
}

}  // namespace residua::io::detail
