#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/convert.hpp"

namespace residua::bench::flint {

Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto first = std::make_shared<const FmpzPoly>(input.u);
  const auto second = std::make_shared<const FmpzPoly>(input.v);
  const auto result = std::make_shared<FmpzPoly>();
  const auto job = [=](auto gcd) {
    return Job<IntegerPolynomial>{[=] { gcd(*result, *first, *second); },
                                  [result] { return from_flint(result->get()); }};
  };
  std::vector jobs = {job(fmpz_poly_gcd)};
  if (fmpz_poly_gcd_heuristic(*result, *first, *second) != 0) {
    jobs.push_back(job(fmpz_poly_gcd_heuristic));
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::flint
