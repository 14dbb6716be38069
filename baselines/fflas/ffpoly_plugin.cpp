#include "baselines/fflas/ffpoly_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::fflas {

const Plugin ffpoly_plugin([](Registry& registry) {
  registry.add(problems::modp_charpoly.baseline("fflas", "the fastest variant of FFPACK::CharPoly",
                                                RESIDUA_IF_FOUND_FOR_COMPARE(modp_charpoly)));
  registry.add(problems::modp_minpoly.baseline("fflas", "FFPACK::MinPoly, which is probabilistic",
                                               RESIDUA_IF_FOUND_FOR_COMPARE(modp_minpoly)));
});

}  // namespace residua::bench::fflas
