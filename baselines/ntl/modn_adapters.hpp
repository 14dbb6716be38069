#pragma once

#include "baselines/modn_operations.hpp"

namespace residua::bench::ntl {

Job<IntegerMatrix> modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                   const Context& context);

}  // namespace residua::bench::ntl
