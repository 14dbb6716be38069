#include "baselines/found.hpp"
#include "baselines/pari/gcd_adapters.hpp"

namespace residua::bench::pari {

const Plugin gcd_plugin([](Registry& registry) {
  registry.add(
      problems::modp_gcd.baseline("pari", "Flx_gcd or F2x_gcd", RESIDUA_IF_FOUND(modp_gcd)));
});

}  // namespace residua::bench::pari
