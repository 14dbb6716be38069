#include "baselines/found.hpp"
#include "baselines/pari/jordan_adapters.hpp"

namespace residua::bench::pari {

const Plugin jordan_plugin([](Registry& registry) {
  registry.add(problems::minpoly.baseline("pari", "a squarefree ZM_charpoly, or else minpoly",
                                          RESIDUA_IF_FOUND(minimal_polynomial)));
});

}  // namespace residua::bench::pari
