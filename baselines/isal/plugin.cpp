#include "baselines/found.hpp"
#include "baselines/isal/adapters.hpp"

namespace residua::bench::isal {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("isal", "ISA-L", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::gf2n_inverse.baseline(
      "isal", "gf_invert_matrix; only the polynomial 0x11d", RESIDUA_IF_FOUND(gf2n_inverse)));
});

}  // namespace residua::bench::isal
