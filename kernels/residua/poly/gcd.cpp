#include "residua/poly/gcd.hpp"

#include <utility>

#include "residua/poly/detail/modular_gcd.hpp"
#include "residua/poly/detail/normal_form.hpp"
#include "residua/poly/detail/word_gcd.hpp"

namespace residua {

IntegerPolynomial gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                      const Context& context) {
  if (auto trivial = detail::trivial_gcd(u, v)) {
    return *std::move(trivial);
  }
  if (auto small = detail::word_gcd(u, v)) {
    return *std::move(small);
  }
  return detail::modular_gcd(u, v, context);
}

}  // namespace residua
