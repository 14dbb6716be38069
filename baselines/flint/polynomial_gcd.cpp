#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>

#include "baselines/flint/convert.hpp"

namespace residua::bench::flint {

Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto first = std::make_shared<const FmpzPoly>(input.u);
  const auto second = std::make_shared<const FmpzPoly>(input.v);
  const auto result = std::make_shared<FmpzPoly>();
  return {[result, first, second] { fmpz_poly_gcd(*result, *first, *second); },
          [result] { return from_flint(result->get()); }};
}

}  // namespace residua::bench::flint
