#include "baselines/found.hpp"
#include "baselines/pari/adapters.hpp"

namespace residua::bench::pari {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("pari", "PARI", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::modp_inverse.baseline("pari", "Flm_inv", RESIDUA_IF_FOUND(modp_inverse)));
  registry.add(problems::inverse.baseline("pari", "ZM_inv", RESIDUA_IF_FOUND(integer_inverse)));
  registry.add(
      problems::solve.baseline("pari", "ZM_gauss or QM_gauss", RESIDUA_IF_FOUND(solution)));
  registry.add(problems::determinant.baseline("pari", "ZM_det, QM_det or det2",
                                              RESIDUA_IF_FOUND(determinant)));
  registry.add(problems::rank.baseline("pari", "ZM_rank or QM_rank", RESIDUA_IF_FOUND(rank)));
  registry.add(problems::matmul.baseline("pari", "ZM_mul or QM_mul", RESIDUA_IF_FOUND(product)));
  registry.add(problems::charpoly.baseline(
      "pari", "ZM_charpoly, or Berkowitz's method where it is faster", RESIDUA_IF_FOUND(charpoly)));
  registry.add(problems::poly_gcd.baseline("pari", "ZX_gcd", RESIDUA_IF_FOUND(polynomial_gcd)));
});

}  // namespace residua::bench::pari
