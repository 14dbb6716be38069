#include "baselines/flint/polynomial_gcd.hpp"

#include <algorithm>
#include <memory>

#include "baselines/flint/convert.hpp"

namespace residua::baselines::flint {

Job<IntegerPolynomial> polynomial_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                                      const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto first = std::make_shared<const FmpzPoly>(u);
  const auto second = std::make_shared<const FmpzPoly>(v);
  const auto result = std::make_shared<FmpzPoly>();
  return {[result, first, second] { fmpz_poly_gcd(*result, *first, *second); },
          [result] { return from_flint(result->get()); }};
}

}  // namespace residua::baselines::flint
