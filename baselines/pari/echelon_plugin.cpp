#include "baselines/found.hpp"
#include "baselines/pari/echelon_adapters.hpp"

namespace residua::bench::pari {

const Plugin echelon_plugin([](Registry& registry) {
  registry.add(problems::nullspace.baseline("pari", "ZM_ker or QM_ker",
                                            RESIDUA_IF_FOUND(rational_nullspace)));
  registry.add(problems::modp_nullspace.baseline("pari", "Flm_ker or F2m_ker",
                                                 RESIDUA_IF_FOUND(modp_nullspace)));
  registry.add(problems::gf2n_nullspace.baseline("pari", "F2xqM_ker or F2m_ker",
                                                 RESIDUA_IF_FOUND(gf2n_nullspace)));
});

}  // namespace residua::bench::pari
