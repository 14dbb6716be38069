#include "baselines/found.hpp"
#include "baselines/linbox/adapters.hpp"

namespace residua::bench::linbox {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("linbox", "LinBox", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::solve.baseline("linbox", "solve, by Dixon's lifting",
                                        RESIDUA_IF_FOUND_FOR_COMPARE(integer_solution)));
  registry.add(problems::charpoly.baseline("linbox", "charpoly, which is probabilistic",
                                           RESIDUA_IF_FOUND_FOR_COMPARE(charpoly)));
  registry.add(problems::minpoly.baseline("linbox", "minpoly, which is probabilistic",
                                          RESIDUA_IF_FOUND_FOR_COMPARE(minpoly)));
});

}  // namespace residua::bench::linbox
