#include "baselines/fflas/adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::fflas {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("fflas", "FFLAS-FFPACK", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::modp_reduce.baseline("fflas", "freduce", RESIDUA_IF_FOUND(modp_reduce)));
  registry.add(problems::modp_axpy.baseline("fflas", "faxpy", RESIDUA_IF_FOUND(modp_axpy)));
  registry.add(problems::modp_matmul.baseline("fflas", "fgemm over OpenBLAS",
                                              RESIDUA_IF_FOUND(modp_matmul)));
});

}  // namespace residua::bench::fflas
