#include "residua/gf2n/field_polynomial.hpp"

#include <gmpxx.h>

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

}  // namespace

FieldPolynomial default_polynomial(int degree) {
  require_degree(degree);
  return {degree, detail::default_terms[degree - 1]};
}

FieldPolynomial parse_polynomial(int degree, std::string_view text) {
  require_degree(degree);
  const bool hexadecimal = text.starts_with("0x") || text.starts_with("0X");
  const std::string digits(text.substr(hexadecimal ? 2 : 0));
  const char* const allowed = hexadecimal ? "0123456789abcdefABCDEF" : "0123456789";
  if (digits.empty() || digits.find_first_not_of(allowed) != std::string::npos) {
    throw InvalidInput("'" + std::string(text) +
                       "' is not a polynomial: give its coefficients as the bits of a decimal or "
                       "0x number, such as 0x11d");
  }
  const mpz_class coefficients(digits, hexadecimal ? 16 : 10);
  if ((coefficients >> degree) != 1) {
    throw InvalidInput("the polynomial " + std::string(text) + " does not have degree " +
                       std::to_string(degree) + ": with its leading term it looks like " +
                       to_string(default_polynomial(degree)));
  }
  return {degree, coefficients.get_ui() & detail::element_mask(degree)};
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
