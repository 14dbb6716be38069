#include "baselines/ntl/echelon_adapters.hpp"

namespace residua::bench::ntl {

const Plugin echelon_plugin([](Registry& registry) {
  registry.add(problems::nullspace.baseline("ntl", "NTL::image", integer_nullspace));
  registry.add(
      problems::modp_nullspace.baseline("ntl", "kernel on mat_zz_p or mat_ZZ_p", modp_nullspace));
  registry.add(
      problems::gf2n_nullspace.baseline("ntl", "kernel on mat_GF2E or mat_GF2", gf2n_nullspace));
});

}  // namespace residua::bench::ntl
