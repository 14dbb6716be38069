#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/adapters.hpp"
#include "baselines/flint/convert.hpp"

namespace residua::bench::flint {
namespace {

using MinpolyRoutine = void (*)(fmpz_poly_struct*, const fmpz_mat_struct*);

void minpoly_by_charpoly(fmpz_poly_struct* result, const fmpz_mat_struct* a) {
  fmpz_mat_charpoly(result, a);
  if (fmpz_poly_is_squarefree(result) == 0) {
    fmpz_mat_minpoly(result, a);
  }
}

}  // namespace

Job<IntegerPolynomial> minpoly(const IntegerMatrix& a, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto input = std::make_shared<FmpzMat>(a);
  const auto result = std::make_shared<FmpzPoly>();
  const std::vector<MinpolyRoutine> routines = {fmpz_mat_minpoly, minpoly_by_charpoly};
  const MinpolyRoutine routine =
      fastest(routines, [&](MinpolyRoutine each) { each(*result, *input); });
  return {[=] { routine(*result, *input); }, [result] { return from_flint(result->get()); }};
}

}  // namespace residua::bench::flint
