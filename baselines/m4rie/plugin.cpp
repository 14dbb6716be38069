#include "baselines/found.hpp"
#include "baselines/m4rie/adapters.hpp"

namespace residua::bench::m4rie {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("m4rie", "M4RIE", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::gf2n_inverse.baseline(
      "m4rie", "the fastest of its eliminations; 1 to 16 bits", RESIDUA_IF_FOUND(gf2n_inverse)));
  registry.add(problems::gf2n_rref.baseline(
      "m4rie", "the fastest of its eliminations; 1 to 16 bits", RESIDUA_IF_FOUND(gf2n_rref)));
  registry.add(problems::gf2n_nullspace.baseline("m4rie",
                                                 "its echelon form, or M4RI's kernel; 1 to 16 bits",
                                                 RESIDUA_IF_FOUND(gf2n_nullspace)));
});

}  // namespace residua::bench::m4rie
