#include "baselines/found.hpp"
#include "baselines/iml/echelon_adapters.hpp"

namespace residua::bench::iml {

const Plugin echelon_plugin([](Registry& registry) {
  registry.add(problems::rref.baseline("iml",
                                       "nullspaceLong or nullspaceMP, rearranged outside its time",
                                       RESIDUA_IF_FOUND(integer_rref)));
  registry.add(problems::nullspace.baseline("iml", "nullspaceLong or nullspaceMP",
                                            RESIDUA_IF_FOUND(integer_nullspace)));
});

}  // namespace residua::bench::iml
