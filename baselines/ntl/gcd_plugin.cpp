#include "baselines/found.hpp"
#include "baselines/ntl/gcd_adapters.hpp"

namespace residua::bench::ntl {

const Plugin gcd_plugin([](Registry& registry) {
  registry.add(
      problems::modp_gcd.baseline("ntl", "GCD or PlainGCD on zz_pX, ZZ_pX or GF2X", modp_gcd));
});

}  // namespace residua::bench::ntl
