#include "baselines/pari/jordan_adapters.hpp"

#include "baselines/pari/convert.hpp"

namespace residua::bench::pari {

Job<IntegerPolynomial> minimal_polynomial(const IntegerMatrix& a, const Context& context) {
  begin(context);
  return stack_job([input = to_pari(RationalMatrix(a))] { return ::minpoly(input.get(), /*v=*/0); },
                   polynomial_from);
}

}  // namespace residua::bench::pari
