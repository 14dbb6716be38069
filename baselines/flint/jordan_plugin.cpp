#include "baselines/flint/jordan_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::flint {

const Plugin jordan_plugin([](Registry& registry) {
  registry.add(problems::minpoly.baseline(
      "flint", "fmpz_mat_minpoly, or a squarefree fmpz_mat_charpoly where it is faster",
      RESIDUA_IF_FOUND(minpoly)));
});

}  // namespace residua::bench::flint
