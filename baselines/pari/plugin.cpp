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
  registry.add(problems::nullspace.baseline("pari", "ZM_ker or QM_ker",
                                            RESIDUA_IF_FOUND(rational_nullspace)));
  registry.add(problems::modp_nullspace.baseline("pari", "Flm_ker or F2m_ker",
                                                 RESIDUA_IF_FOUND(modp_nullspace)));
  registry.add(problems::gf2n_nullspace.baseline("pari", "F2xqM_ker or F2m_ker",
                                                 RESIDUA_IF_FOUND(gf2n_nullspace)));
  registry.add(
      problems::modp_charpoly.baseline("pari", "Flm_charpoly", RESIDUA_IF_FOUND(modp_charpoly)));
  registry.add(problems::modp_minpoly.baseline("pari", "minpoly", RESIDUA_IF_FOUND(modp_minpoly)));
  registry.add(
      problems::gf2n_charpoly.baseline("pari", "carhess", RESIDUA_IF_FOUND(gf2n_charpoly)));
  registry.add(problems::gf2n_minpoly.baseline("pari", "minpoly", RESIDUA_IF_FOUND(gf2n_minpoly)));
  registry.add(problems::minpoly.baseline("pari", "a squarefree ZM_charpoly, or else minpoly",
                                          RESIDUA_IF_FOUND(minimal_polynomial)));
  registry.add(
      problems::modp_gcd.baseline("pari", "Flx_gcd or F2x_gcd", RESIDUA_IF_FOUND(modp_gcd)));
});

}  // namespace residua::bench::pari
