#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::iml {

LibraryBuild describe_build();

/// nonsingSolvMM if the matrix's entries fit a `long`, and otherwise nonsingSolvLlhsMM.
Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context);

/// nullspaceLong if the entries fit a `long`, and otherwise nullspaceMP.
Job<RationalMatrix> integer_nullspace(const RankInput& input, const Context& context);

/// IML has no echelon form over Z. This times its nullspace, which holds the same numbers.
Job<RationalMatrix> integer_rref(const RankInput& input, const Context& context);

}  // namespace residua::bench::iml
