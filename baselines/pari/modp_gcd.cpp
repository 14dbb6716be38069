#include "baselines/pari/adapters.hpp"

#include <algorithm>

#include "baselines/pari/session.hpp"

namespace residua::bench::pari {
namespace {

/// The two words before the coefficients hold the length and the variable.
GEN to_flx(const ResidueVector& residues) {
  GEN polynomial = cgetg(static_cast<long>(residues.size()) + 2, t_VECSMALL);
  polynomial[1] = evalvarn(0);
  std::copy(residues.begin(), residues.end(), polynomial + 2);
  return polynomial;
}

ResidueVector from_flx(GEN polynomial) {
  return {polynomial + 2, polynomial + lg(polynomial)};
}

}  // namespace

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context) {
  begin(context);
  if (input.p == 2) {
    const auto compute = [u = keep(Flx_to_F2x(to_flx(input.u))),
                          v = keep(Flx_to_F2x(to_flx(input.v)))] {
      return F2x_gcd(u.get(), v.get());
    };
    return stack_job(compute, [](GEN monic) { return from_flx(F2x_to_Flx(monic)); });
  }
  const auto compute = [u = keep(to_flx(input.u)), v = keep(to_flx(input.v)), p = input.p] {
    return Flx_normalize(Flx_gcd(u.get(), v.get(), p), p);
  };
  return stack_job(compute, from_flx);
}

}  // namespace residua::bench::pari
