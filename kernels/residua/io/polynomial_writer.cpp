#include "residua/io/polynomial_writer.hpp"

namespace residua::io {
namespace {

template <class Number>
std::string format_terms(const Polynomial<Number>& polynomial, std::string_view variable) {
  std::string text;
  for (std::ptrdiff_t power = polynomial.degree(); power >= 0; --power) {
    const Number& coefficient = polynomial[power];
    if (coefficient == 0) {
      continue;
    }
    const bool negative = coefficient < 0;
    text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    const std::string size = coefficient.get_str().substr(negative ? 1 : 0);
    if (power == 0) {
      text += size;
      continue;
    }
    if (size != "1") {
      text.append(size).push_back('*');
    }
    text += variable;
    if (power > 1) {
      text += '^' + std::to_string(power);
    }
  }
  return text.empty() ? "0" : text;
}

}  // namespace

std::string format_polynomial(const IntegerPolynomial& polynomial, std::string_view variable) {
  return format_terms(polynomial, variable);
}

std::string format_polynomial(const RationalPolynomial& polynomial, std::string_view variable) {
  return format_terms(polynomial, variable);
}

}  // namespace residua::io
