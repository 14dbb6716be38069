#include "baselines/found.hpp"
#include "baselines/pari/ffpoly_adapters.hpp"

namespace residua::bench::pari {

const Plugin ffpoly_plugin([](Registry& registry) {
  registry.add(
      problems::modp_charpoly.baseline("pari", "Flm_charpoly", RESIDUA_IF_FOUND(modp_charpoly)));
  registry.add(problems::modp_minpoly.baseline("pari", "minpoly", RESIDUA_IF_FOUND(modp_minpoly)));
  registry.add(
      problems::gf2n_charpoly.baseline("pari", "carhess", RESIDUA_IF_FOUND(gf2n_charpoly)));
  registry.add(problems::gf2n_minpoly.baseline("pari", "minpoly", RESIDUA_IF_FOUND(gf2n_minpoly)));
});

}  // namespace residua::bench::pari
