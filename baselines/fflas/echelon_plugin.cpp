#include "baselines/fflas/echelon_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::fflas {

const Plugin echelon_plugin([](Registry& registry) {
  registry.add(problems::modp_rref.baseline("fflas", "FFPACK::ReducedRowEchelonForm",
                                            RESIDUA_IF_FOUND_FOR_COMPARE(modp_rref)));
  registry.add(problems::modp_nullspace.baseline("fflas", "FFPACK::NullSpaceBasis",
                                                 RESIDUA_IF_FOUND_FOR_COMPARE(modp_nullspace)));
});

}  // namespace residua::bench::fflas
