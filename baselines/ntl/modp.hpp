#pragma once

#include "baselines/modp_inputs.hpp"

namespace residua::baselines::ntl {

Job<Residues> modp_reduce(const ReduceInput& input, const Context& context);
Job<Residues> modp_axpy(const AxpyInput& input, const Context& context);
Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context);

}  // namespace residua::baselines::ntl
