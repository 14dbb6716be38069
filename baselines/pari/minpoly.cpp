#include "baselines/pari/adapters.hpp"

#include <vector>

#include "baselines/fastest.hpp"

#include "baselines/pari/convert.hpp"

namespace residua::bench::pari {
namespace {

/// Above this size, minpoly is far behind the characteristic polynomial.
constexpr std::size_t largest_minpoly_trial_size = 8;

}  // namespace

Job<IntegerPolynomial> minimal_polynomial(const IntegerMatrix& a, const Context& context) {
  begin(context);
  const Kept input = to_pari(RationalMatrix(a));
  const auto directly = [input] { return ::minpoly(input.get(), /*v=*/0); };
  const auto by_charpoly = [input, directly] {
    GEN f = ZM_charpoly(input.get());
    return ZX_is_squarefree(f) != 0 ? f : directly();
  };
  const bool is_squarefree = ZX_is_squarefree(ZM_charpoly(input.get())) != 0;
  std::vector<Job<IntegerPolynomial>> jobs;
  if (is_squarefree) {
    jobs.push_back(stack_job(by_charpoly, polynomial_from));
  }
  if (!is_squarefree || a.rows() <= largest_minpoly_trial_size) {
    jobs.push_back(stack_job(directly, polynomial_from));
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::pari
