#include "baselines/flint/gcd_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::flint {

const Plugin gcd_plugin([](Registry& registry) {
  registry.add(problems::modp_gcd.baseline("flint", "the fastest variant of nmod_poly_gcd",
                                           RESIDUA_IF_FOUND(modp_gcd)));
});

}  // namespace residua::bench::flint
