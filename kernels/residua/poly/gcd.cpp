#include "residua/poly/gcd.hpp"

#include <utility>

#include "residua/poly/detail/heuristic_gcd.hpp"
#include "residua/poly/detail/modular_gcd.hpp"
#include "residua/poly/detail/normal_form.hpp"
#include "residua/poly/detail/short_prime_gcd.hpp"
#include "residua/poly/detail/word_gcd.hpp"

namespace residua {

IntegerPolynomial gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                      const Context& context) {
  if (auto trivial = detail::trivial_gcd(u, v)) {
    return *std::move(trivial);
  }
  // Each of these declines input that does not suit it.
  for (const auto method : {detail::word_heuristic_gcd, detail::short_prime_gcd, detail::word_gcd,
                            detail::coprime_gcd, detail::heuristic_gcd}) {
    if (auto found = method(u, v)) {
      return *std::move(found);
    }
  }
  return detail::modular_gcd(u, v, context);
}

}  // namespace residua
