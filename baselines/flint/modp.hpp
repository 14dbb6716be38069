#pragma once

#include "baselines/modp_inputs.hpp"

namespace residua::baselines::flint {

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& context);
Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& context);
Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context);

}  // namespace residua::baselines::flint
