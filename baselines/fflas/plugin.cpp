#include "baselines/fflas/adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::fflas {

const Plugin plugin([](Registry& registry) {
  registry.add(library_build("fflas", "FFLAS-FFPACK", RESIDUA_IF_FOUND(describe_build)));
  registry.add(problems::modp_reduce.baseline("fflas", "freduce", RESIDUA_IF_FOUND(modp_reduce)));
  registry.add(problems::modp_axpy.baseline("fflas", "faxpy", RESIDUA_IF_FOUND(modp_axpy)));
  registry.add(problems::modp_matmul.baseline("fflas", "fgemm over OpenBLAS",
                                              RESIDUA_IF_FOUND(modp_matmul)));
  registry.add(problems::modp_inverse.baseline("fflas", "FFPACK::Invert or Invert2",
                                               RESIDUA_IF_FOUND_FOR_COMPARE(modp_inverse)));
  registry.add(problems::determinant.baseline("fflas", "FFPACK::Det over Z",
                                              RESIDUA_IF_FOUND_FOR_COMPARE(integer_determinant)));
  registry.add(problems::matmul.baseline("fflas", "fgemm over Z",
                                         RESIDUA_IF_FOUND_FOR_COMPARE(integer_product)));
  registry.add(problems::charpoly.baseline("fflas", "FFPACK::CharPoly over Z",
                                           RESIDUA_IF_FOUND_FOR_COMPARE(charpoly)));
  registry.add(problems::modp_rref.baseline("fflas", "FFPACK::ReducedRowEchelonForm",
                                            RESIDUA_IF_FOUND_FOR_COMPARE(modp_rref)));
  registry.add(problems::modp_nullspace.baseline("fflas", "FFPACK::NullSpaceBasis",
                                                 RESIDUA_IF_FOUND_FOR_COMPARE(modp_nullspace)));
  registry.add(problems::modp_charpoly.baseline("fflas", "the fastest variant of FFPACK::CharPoly",
                                                RESIDUA_IF_FOUND_FOR_COMPARE(modp_charpoly)));
  registry.add(problems::modp_minpoly.baseline("fflas", "FFPACK::MinPoly, which is probabilistic",
                                               RESIDUA_IF_FOUND_FOR_COMPARE(modp_minpoly)));
});

}  // namespace residua::bench::fflas
