#include "residua/poly/detail/word_divisor.hpp"

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace residua::detail {
namespace {

/// The GCD of all coefficients and of the positive `multiple`.
std::uint64_t shared_content(const IntegerPolynomial& polynomial, std::uint64_t multiple) {
  for (std::size_t i = 0; i < polynomial.coefficients().size() && multiple != 1; ++i) {
    const mpz_srcptr value = polynomial[i].get_mpz_t();
    multiple = std::gcd(multiple, mpz_size(value) > 1 ? mpz_tdiv_ui(value, multiple)
                                                      : mpz_getlimbn(value, 0) % multiple);
  }
  return multiple;
}

}  // namespace

std::int64_t remove_content(std::span<std::int64_t> g) {
  std::int64_t content = g.back();
  for (std::size_t i = 0; i + 1 < g.size() && content != 1; ++i) {
    const std::int64_t rest = g[i] % content;
    content = rest == 0 ? content : std::gcd(content, rest);
  }
  if (content != 1) {
    const ExactDivisor divisor(content);
    for (std::int64_t& coefficient : g) {
      coefficient = divisor.quotient(coefficient);
    }
  }
  return content;
}

IntegerPolynomial times_common_content(std::span<const std::int64_t> g, std::int64_t multiple,
                                       const IntegerPolynomial& u, const IntegerPolynomial& v) {
  const auto common = static_cast<std::int64_t>(shared_content(u, shared_content(v, multiple)));
  std::vector<mpz_class> coefficients;
  coefficients.reserve(g.size());
  for (const std::int64_t coefficient : g) {
    coefficients.emplace_back(coefficient * common);
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::detail
