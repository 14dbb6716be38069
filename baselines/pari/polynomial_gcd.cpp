#include "baselines/pari/adapters.hpp"

#include "baselines/pari/convert.hpp"

namespace residua::bench::pari {

Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context) {
  begin(context);
  const auto compute = [u = to_pari(input.u), v = to_pari(input.v)] {
    GEN common = ZX_gcd(u.get(), v.get());
    return signe(leading_coeff(common)) < 0 ? ZX_neg(common) : common;
  };
  return stack_job(compute, polynomial_from);
}

}  // namespace residua::bench::pari
