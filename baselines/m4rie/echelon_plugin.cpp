#include "baselines/found.hpp"
#include "baselines/m4rie/echelon_adapters.hpp"

namespace residua::bench::m4rie {

const Plugin echelon_plugin([](Registry& registry) {
  registry.add(problems::gf2n_rref.baseline(
      "m4rie", "the fastest of its eliminations; 1 to 16 bits", RESIDUA_IF_FOUND(gf2n_rref)));
  registry.add(problems::gf2n_nullspace.baseline("m4rie",
                                                 "its echelon form, or M4RI's kernel; 1 to 16 bits",
                                                 RESIDUA_IF_FOUND(gf2n_nullspace)));
});

}  // namespace residua::bench::m4rie
