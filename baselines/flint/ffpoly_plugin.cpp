#include "baselines/flint/ffpoly_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::flint {

const Plugin ffpoly_plugin([](Registry& registry) {
  registry.add(problems::modp_charpoly.baseline(
      "flint", "nmod_mat_charpoly, or one of its two methods", RESIDUA_IF_FOUND(modp_charpoly)));
  registry.add(
      problems::modp_minpoly.baseline("flint", "nmod_mat_minpoly", RESIDUA_IF_FOUND(modp_minpoly)));
  registry.add(problems::gf2n_charpoly.baseline(
      "flint", "fq_zech_mat_charpoly or fq_nmod_mat_charpoly", RESIDUA_IF_FOUND(gf2n_charpoly)));
  registry.add(problems::gf2n_minpoly.baseline(
      "flint", "fq_zech_mat_minpoly or fq_nmod_mat_minpoly", RESIDUA_IF_FOUND(gf2n_minpoly)));
});

}  // namespace residua::bench::flint
