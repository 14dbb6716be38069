#include "baselines/ntl/modn_adapters.hpp"

namespace residua::bench::ntl {

const Plugin modn_matrix_plugin([](Registry& registry) {
  add_modn_baseline(
      registry, "ntl",
      {"mul on mat_ZZ_p or mat_zz_p", "inv, or relaxed_inv for a prime power",
       "solve, or inv and mul for several sides", "determinant on mat_ZZ_p or mat_zz_p", "gauss",
       "kernel, from which the form is read", "kernel"},
      modn_matrix_job);
});

}  // namespace residua::bench::ntl
