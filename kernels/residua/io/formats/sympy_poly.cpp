#include "residua/io/formats/sympy_poly.hpp"

#include <algorithm>
#include <string>

#include "residua/io/detail/text.hpp"
#include "residua/io/syntax/caret_message.hpp"

namespace residua::io::detail {
namespace {

bool is_name_part(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || !is_ascii(c);
}

/// Takes the text up to the next comma or closing parenthesis that lies in no other bracket.
std::string_view take_argument(std::string_view& rest) {
  int depth = 0;
  return take_while(rest, [&](char c) {
    depth += is_one_of(c, "([") ? 1 : is_one_of(c, ")]") ? -1 : 0;
    return depth > 0 || (depth == 0 && c != ',');
  });
}

/// Takes "f = sp.Poly(", in which only "Poly(" is needed.
bool take_opening(std::string_view& rest) {
  const std::string_view head = take_while(rest, [](char c) { return c != '('; });
  const std::string_view name = trim(head.substr(head.find_last_of("=.") + 1));
  const auto is_plain = [](char c) { return is_name_part(c) || is_space(c) || is_one_of(c, "=."); };
  return is_among(name, "Poly PurePoly poly") && std::ranges::all_of(head, is_plain) &&
         !is_digit(trim(head).front()) && take_one_of(rest, "(");
}

/// The digits of "modulus=7" or "domain=GF(7)". Empty for any other argument.
std::string_view named_modulus(std::string_view argument) {
  const bool is_field = take_prefix(argument, "domain=GF(") || take_prefix(argument, "domain=FF(");
  if (!is_field && !take_prefix(argument, "modulus=")) {
    return {};
  }
  const std::string_view digits = take_while(argument, is_digit);
  return argument == (is_field ? ")" : "") ? digits : std::string_view();
}

}  // namespace

std::optional<Expression> read_sympy_poly(std::string_view text, const mpz_class& modulus) {
  std::string_view rest = text;
  if (!take_opening(rest)) {
    return std::nullopt;
  }
  const auto refuse_at = [&](std::string_view part, const std::string& complaint) {
    refuse(caret_message(text, part.data() - text.data(), complaint));
  };
  // With spaces in place of the opening, messages name the right columns.
  std::string inner(text.substr(0, text.size() - rest.size()));
  std::ranges::replace_if(inner, [](char c) { return c != '\n'; }, ' ');
  Expression result = parse_expression(inner.append(take_argument(rest)));
  while (take_one_of(rest, ",")) {
    const std::string_view argument = trim(take_argument(rest));
    std::string plain(argument);
    std::erase_if(plain, [](char c) { return is_one_of(c, " '\""); });
    const bool is_variable =
        !plain.empty() && !is_digit(plain.front()) && std::ranges::all_of(plain, is_name_part);
    if (is_variable && (result.variable.empty() || result.variable == plain)) {
      result.variable = plain;
    } else if (const std::string_view named = named_modulus(plain); !named.empty()) {
      if (modulus == 0 || named != modulus.get_str()) {
        refuse_at(argument, excerpt(argument) + " needs --mod with the same modulus");
      }
    } else if (!is_among(plain, "domain=ZZ domain=QQ domain=RR")) {
      refuse_at(argument, excerpt(argument) + " is not supported: a polynomial has one variable, " +
                              "and its coefficients are integers or rationals");
    }
  }
  if (!take_one_of(rest, ")")) {
    refuse_at(rest, "expected the ) that closes Poly");
  }
  if (!trim(rest).empty()) {
    refuse_at(trim(rest), excerpt(trim(rest)) + " follows the polynomial and may change it");
  }
  return result;
}

}  // namespace residua::io::detail
