#include "residua/poly/paper/remainder_sequence.hpp"

#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/poly/detail/normal_form.hpp"

namespace residua::paper {
namespace {

using Coefficients = std::vector<mpz_class>;

/// Replaces a by the remainder of lc(b)^(deg a - deg b + 1) * a on division by b.
void pseudo_reduce(Coefficients& a, const Coefficients& b) {
  for (; a.size() >= b.size(); a.pop_back()) {
    const std::size_t shift = a.size() - b.size();
    for (std::size_t i = 0; i + 1 < a.size(); ++i) {
      a[i] *= b.back();
      if (i >= shift) {
        mpz_submul(a[i].get_mpz_t(), a.back().get_mpz_t(), b[i - shift].get_mpz_t());
      }
    }
  }
  while (!a.empty() && a.back() == 0) {
    a.pop_back();
  }
}

mpz_class power(const mpz_class& base, std::size_t exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

}  // namespace

IntegerPolynomial gcd_by_remainder_sequence(const IntegerPolynomial& u,
                                            const IntegerPolynomial& v) {
  if (auto trivial = detail::trivial_gcd(u, v)) {
    return *std::move(trivial);
  }
  Coefficients a = u.coefficients();
  Coefficients b = v.coefficients();
  detail::divide_exactly(a, detail::content(a));
  detail::divide_exactly(b, detail::content(b));
  if (a.size() < b.size()) {
    a.swap(b);
  }
  mpz_class leading = 1;
  mpz_class principal = 1;  // up to sign, the principal subresultant coefficient of a's degree
  while (b.size() > 1) {
    const std::size_t gap = a.size() - b.size();
    pseudo_reduce(a, b);
    if (a.empty()) {
      break;
    }
    detail::divide_exactly(a, leading * power(principal, gap));
    a.swap(b);
    leading = a.back();
    if (gap > 0) {
      principal = power(leading, gap) / power(principal, gap - 1);
    }
  }
  return detail::with_content(std::move(b), detail::common_content(u, v));
}

}  // namespace residua::paper
