#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::iml {

LibraryBuild describe_build();

/// nonsingSolvMM if the matrix's entries fit a `long`, and otherwise nonsingSolvLlhsMM.
Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context);

}  // namespace residua::bench::iml
