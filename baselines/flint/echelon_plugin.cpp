#include "baselines/flint/echelon_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::flint {

const Plugin echelon_plugin([](Registry& registry) {
  registry.add(problems::rref.baseline("flint", "fmpz_mat_rref_mul or fmpz_mat_rref_fflu",
                                       RESIDUA_IF_FOUND(rational_rref)));
  registry.add(problems::nullspace.baseline("flint",
                                            "fmpz_mat_nullspace, or the faster echelon form",
                                            RESIDUA_IF_FOUND(rational_nullspace)));
  registry.add(problems::modp_rref.baseline("flint", "nmod_mat_rref", RESIDUA_IF_FOUND(modp_rref)));
  registry.add(problems::modp_nullspace.baseline("flint", "nmod_mat_nullspace",
                                                 RESIDUA_IF_FOUND(modp_nullspace)));
  registry.add(problems::gf2n_rref.baseline("flint", "fq_zech_mat_rref or fq_nmod_mat_rref",
                                            RESIDUA_IF_FOUND(gf2n_rref)));
  registry.add(problems::gf2n_nullspace.baseline(
      "flint", "fq_zech_mat_nullspace or fq_nmod_mat_nullspace", RESIDUA_IF_FOUND(gf2n_nullspace)));
});

}  // namespace residua::bench::flint
