#include "residua/gf2n/field_polynomial.hpp"

#include <gmpxx.h>

#include <optional>
#include <utility>

#include "residua/core/error.hpp"
#include "residua/gf2n/detail/default_terms.hpp"
#include "residua/gf2n/detail/long_polynomial.hpp"

namespace residua::gf2n {
namespace {

using detail::LongPolynomial;

void require_degree(int degree) {
  if (degree < 1 || degree > max_bits) {
    throw InvalidInput("GF(2^n) needs an n from 1 to 64, not " + std::to_string(degree));
  }
}

void require_well_formed(const FieldPolynomial& polynomial) {
  require_degree(polynomial.degree);
  if (polynomial.lower_terms > detail::element_mask(polynomial.degree)) {
    throw InvalidInput("the lower terms of a polynomial of degree " +
                       std::to_string(polynomial.degree) + " must be below 2^" +
                       std::to_string(polynomial.degree) + ", but they are " +
                       std::to_string(polynomial.lower_terms) + "; leave out the leading term");
  }
}

bool are_coprime(LongPolynomial a, LongPolynomial b) {
  while (b != 0) {
    a = std::exchange(b, detail::remainder(a, b));
  }
  return a == 1;
}

/// Nothing unless `digits` are a number in this base.
std::optional<mpz_class> in_base(std::string_view digits, int base) {
  mpz_class value;
  const bool is_plain = digits.find_first_not_of("0123456789abcdefABCDEF") == digits.npos;
  return is_plain && value.set_str(std::string(digits), base) == 0 ? std::optional(value)
                                                                   : std::nullopt;
}

/// Advice for text that gives no polynomial of this degree, but is close to one that does.
std::string likely_meaning(int degree, std::string_view text,
                           const std::optional<mpz_class>& value) {
  const auto is_field = [&](const mpz_class& bits) {
    return (bits >> degree) == 1 &&
           is_irreducible({degree, bits.get_ui() & detail::element_mask(degree)});
  };
  for (const auto& [base, name] : {std::pair{2, "binary"}, {16, "hexadecimal"}, {8, "octal"}}) {
    if (const std::optional<mpz_class> bits = in_base(text, base); bits && is_field(*bits)) {
      return std::string("if that is ") + name + ", write 0x" + bits->get_str(16);
    }
  }
  if (value && (*value >> degree) == 0) {
    return "with the leading term x^" + std::to_string(degree) + " it is " +
           to_string({degree, value->get_ui()});
  }
  return "give all coefficients as the bits of a decimal or 0x number, such as " +
         to_string(default_polynomial(degree));
}

}  // namespace

FieldPolynomial default_polynomial(int degree) {
  require_degree(degree);
  return {degree, detail::default_terms[degree - 1]};
}

FieldPolynomial parse_polynomial(int degree, std::string_view text) {
  require_degree(degree);
  const std::string_view prefix = text.substr(0, 2);
  const int base = prefix == "0x" || prefix == "0X" ? 16
                   : prefix == "0o"                 ? 8
                   : prefix == "0b"                 ? 2
                                                    : 10;
  const std::optional<mpz_class> bits = in_base(text.substr(base == 10 ? 0 : 2), base);
  if (!bits || (*bits >> degree) != 1) {
    throw InvalidInput("'" + std::string(text) + "' is not a polynomial of degree " +
                       std::to_string(degree) + "; " + likely_meaning(degree, text, bits));
  }
  const std::optional<mpz_class> octal = text.starts_with('0') ? in_base(text, 8) : std::nullopt;
  if (octal && *octal != *bits && (*octal >> degree) == 1) {
    throw InvalidInput("'" + std::string(text) + "' is ambiguous: write 0x" + octal->get_str(16) +
                       " if it is octal, or " + bits->get_str() + " if it is decimal");
  }
  return {degree, bits->get_ui() & detail::element_mask(degree)};
}

std::string to_string(const FieldPolynomial& polynomial) {
  require_well_formed(polynomial);
  const mpz_class leading_term = mpz_class(1) << polynomial.degree;
  return "0x" + mpz_class(leading_term + mpz_class(polynomial.lower_terms)).get_str(16);
}

// Ben-Or's test: x^(2^d) - x is the product of the irreducibles whose degree divides d.
bool is_irreducible(const FieldPolynomial& polynomial) {
  require_well_formed(polynomial);
  constexpr std::uint64_t x = 2;
  const LongPolynomial f = detail::with_leading_term(polynomial);
  std::uint64_t power = x;
  for (int d = 1; 2 * d <= polynomial.degree; ++d) {
    power = static_cast<std::uint64_t>(detail::remainder(detail::long_product(power, power), f));
    if (!are_coprime(f, power ^ x)) {
      return false;
    }
  }
  return true;
}

void detail::require_irreducible(const FieldPolynomial& polynomial) {
  if (!is_irreducible(polynomial)) {
    throw InvalidInput("the polynomial " + to_string(polynomial) +
                       " is reducible, so it gives no field; an irreducible one of degree " +
                       std::to_string(polynomial.degree) + " is " +
                       to_string(default_polynomial(polynomial.degree)));
  }
}

}  // namespace residua::gf2n
