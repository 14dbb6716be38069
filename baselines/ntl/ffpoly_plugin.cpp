#include "baselines/found.hpp"
#include "baselines/ntl/ffpoly_adapters.hpp"

namespace residua::bench::ntl {

const Plugin ffpoly_plugin([](Registry& registry) {
  registry.add(
      problems::modp_charpoly.baseline("ntl", "CharPoly", RESIDUA_IF_FOUND(modp_charpoly)));
});

}  // namespace residua::bench::ntl
