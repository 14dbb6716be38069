#include "baselines/found.hpp"
#include "baselines/iml/adapters.hpp"

namespace residua::bench::iml {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("iml", "IML", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::solve.baseline("iml", "nonsingSolvMM, which lifts over a BLAS",
                                        RESIDUA_IF_FOUND(integer_solution)));
  registry.add(problems::rref.baseline("iml",
                                       "nullspaceLong or nullspaceMP, rearranged outside its time",
                                       RESIDUA_IF_FOUND(integer_rref)));
  registry.add(problems::nullspace.baseline("iml", "nullspaceLong or nullspaceMP",
                                            RESIDUA_IF_FOUND(integer_nullspace)));
});

}  // namespace residua::bench::iml
