#include "baselines/found.hpp"
#include "baselines/linbox/jordan_adapters.hpp"

namespace residua::bench::linbox {

const Plugin jordan_plugin([](Registry& registry) {
  registry.add(problems::minpoly.baseline("linbox", "minpoly, which is probabilistic",
                                          RESIDUA_IF_FOUND_FOR_COMPARE(minpoly)));
});

}  // namespace residua::bench::linbox
