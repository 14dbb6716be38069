#include "residua/poly/detail/normal_form.hpp"

#include <utility>

#include "residua/core/detail/content.hpp"

namespace residua::detail {

mpz_class common_content(const IntegerPolynomial& u, const IntegerPolynomial& v,
                         const mpz_class& multiple) {
  return content(u.coefficients(), content(v.coefficients(), multiple));
}

IntegerPolynomial scaled(std::vector<mpz_class> coefficients, const mpz_class& factor) {
  if (factor != 1) {
    for (mpz_class& coefficient : coefficients) {
      coefficient *= factor;
    }
  }
  return IntegerPolynomial(std::move(coefficients));
}

IntegerPolynomial with_content(std::vector<mpz_class> coefficients, const mpz_class& wanted) {
  const mpz_class divisor = content(coefficients) * sgn(coefficients.back());
  if (divisor == wanted) {
    return IntegerPolynomial(std::move(coefficients));
  }
  divide_exactly(coefficients, divisor);
  return scaled(std::move(coefficients), wanted);
}

std::optional<IntegerPolynomial> trivial_gcd(const IntegerPolynomial& u,
                                             const IntegerPolynomial& v) {
  if (u.degree() > 0 && v.degree() > 0) {
    return std::nullopt;
  }
  if (u.degree() == 0 || v.degree() == 0) {
    return IntegerPolynomial{common_content(u, v, u.degree() == 0 ? u[0] : v[0])};
  }
  const IntegerPolynomial& other = u.is_zero() ? v : u;
  return other.is_zero() ? other : with_content(other.coefficients(), common_content(u, v));
}

}  // namespace residua::detail
