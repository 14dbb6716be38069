#include "baselines/found.hpp"
#include "baselines/iml/adapters.hpp"

namespace residua::bench::iml {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("iml", "IML", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::solve.baseline("iml", "nonsingSolvMM, which lifts over a BLAS",
                                        RESIDUA_IF_FOUND(integer_solution)));
});

}  // namespace residua::bench::iml
