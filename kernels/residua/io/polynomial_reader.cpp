#include "residua/io/polynomial_reader.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "residua/io/detail/source.hpp"
#include "residua/io/detail/text.hpp"
#include "residua/io/formats/expression.hpp"
#include "residua/io/formats/sympy_poly.hpp"
#include "text/encoding.hpp"

namespace residua::io {
namespace {

using namespace detail;

/// The one JSON object that the calculator writes for a polynomial.
RationalPolynomial read_coefficients(std::string_view text) {
  const auto expect = [&](std::string_view token) {
    text = trim(text);
    if (!take_prefix(text, token)) {
      refuse(R"(expected {"coefficients": [...]}, but found )", excerpt(text), " for its ", token);
    }
  };
  for (const std::string_view token : {"{", "\"coefficients\"", ":", "["}) {
    expect(token);
  }
  NumberReader numbers;
  std::vector<mpq_class> coefficients;
  do {
    std::string_view item = trim(take_while(text, [](char c) { return c != ',' && c != ']'; }));
    if (item.size() > 1 && item.front() == '"' && item.back() == '"') {
      item = item.substr(1, item.size() - 2);
    }
    if (coefficients.size() > max_degree) {
      refuse("the degree is beyond the limit of ", max_degree);
    }
    coefficients.push_back(numbers.read(item).value());
  } while (take_one_of(text, ","));
  expect("]");
  expect("}");
  if (!text.empty()) {
    refuse(excerpt(trim(text)), " follows the closing brace");
  }
  std::ranges::reverse(coefficients);
  return RationalPolynomial(std::move(coefficients));
}

}  // namespace

NamedPolynomial detail::parse_polynomial(std::string_view bytes, const std::string& encoding,
                                         const Purpose& purpose) {
  const std::string text = without_code_fence(fold_to_ascii(decode_text(bytes, encoding)));
  if (trim(text).starts_with('{')) {
    return {read_coefficients(text), ""};
  }
  std::optional<Expression> wrapped = read_sympy_poly(text, purpose.field_order);
  auto [terms, variable] = wrapped ? std::move(*wrapped) : parse_expression(text);
  std::vector<mpq_class> coefficients(terms.empty() ? 0 : terms.rbegin()->first + 1);
  for (auto& [power, coefficient] : terms) {
    coefficients[power] = std::move(coefficient);
  }
  return {RationalPolynomial(std::move(coefficients)), std::move(variable)};
}

NamedPolynomial parse_polynomial(std::string_view bytes, const std::string& encoding) {
  return detail::parse_polynomial(bytes, encoding, {});
}

}  // namespace residua::io
