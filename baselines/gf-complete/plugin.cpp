#include "baselines/found.hpp"
#include "baselines/gf-complete/adapters.hpp"

namespace residua::bench::gf_complete {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("gf-complete", "GF-Complete", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::gf2n_inverse.baseline("gf-complete",
                                               "Gauss-Jordan elimination over multiply_region",
                                               RESIDUA_IF_FOUND(gf2n_inverse)));
});

}  // namespace residua::bench::gf_complete
