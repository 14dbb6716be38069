#include "residua/eigen/detail/monic_polynomial.hpp"

#include <utility>

#include "residua/core/detail/integer_vector.hpp"

namespace residua::detail {

IntegerPolynomial monomial(std::size_t exponent) {
  return IntegerPolynomial(unit_vector(exponent + 1, exponent));
}

IntegerPolynomial monic_power(const IntegerPolynomial& f, std::size_t exponent) {
  const std::size_t degree = f.degree();
  // The coefficients so far lie at the end, so that each product can be formed in place.
  IntegerVector power = unit_vector(degree * exponent + 1, degree * exponent);
  for (std::size_t first = degree * exponent; first > 0; first -= degree) {
    for (std::size_t i = first; i < power.size(); ++i) {
      for (std::size_t j = 0; j < degree; ++j) {
        mpz_addmul(power[i - degree + j].get_mpz_t(), power[i].get_mpz_t(), f[j].get_mpz_t());
      }
    }
  }
  return IntegerPolynomial(std::move(power));
}

IntegerPolynomial monic_quotient(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  const std::size_t degree = g.degree();
  IntegerVector quotient(f.coefficients().begin() + g.degree(), f.coefficients().end());
  for (std::size_t i = quotient.size(); i-- > 0;) {
    for (std::size_t lag = 1; lag <= degree && lag <= i; ++lag) {
      mpz_submul(quotient[i - lag].get_mpz_t(), quotient[i].get_mpz_t(),
                 g[degree - lag].get_mpz_t());
    }
  }
  return IntegerPolynomial(std::move(quotient));
}

IntegerPolynomial derivative_of(const IntegerPolynomial& f) {
  IntegerVector coefficients(f.degree());
  for (std::size_t power = 1; power <= coefficients.size(); ++power) {
    coefficients[power - 1] = f[power] * power;
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::detail
