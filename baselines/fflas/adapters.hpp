#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::fflas {

LibraryBuild describe_build();

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& context);
Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& context);
Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context);

}  // namespace residua::bench::fflas
