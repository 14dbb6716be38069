#pragma once

#include "baselines/modn_operations.hpp"

namespace residua::bench::flint {

/// The fastest of FLINT's types that take the modulus, in a trial.
Job<IntegerMatrix> modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                   const Context& context);

/// On fmpz_mod_mat.
Job<IntegerMatrix> stock_modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                         const Context& context);

}  // namespace residua::bench::flint
