#include "baselines/flint/modn_adapters.hpp"
#include "baselines/found.hpp"

namespace residua::bench::flint {

const Plugin modn_matrix_plugin([](Registry& registry) {
  std::array<const char*, 7> fastest_type{};
  fastest_type.fill("the fastest of nmod_mat, fmpz_mod_mat and gr_mat over mpn_mod");
  add_modn_baseline(registry, "flint", fastest_type, RESIDUA_IF_FOUND(modn_matrix_job));
  add_modn_baseline(registry, "flint-stock",
                    {"fmpz_mod_mat_mul", "fmpz_mod_mat_inv", "fmpz_mod_mat_solve",
                     "fmpz_mod_mat_det, or fmpz_mod_mat_lu before FLINT 3.2", "fmpz_mod_mat_rank",
                     "fmpz_mod_mat_rref", "fmpz_mod_mat_nullspace"},
                    RESIDUA_IF_FOUND(stock_modn_matrix_job));
});

}  // namespace residua::bench::flint
