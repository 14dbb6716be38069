#pragma once

#include "experiments/workloads/roles.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::bench {

/// Builds a copy of `answer` from machine words that are laid out beforehand.
Job<IntegerMatrix> allocation_job(const IntegerMatrix& answer);
Job<RationalMatrix> allocation_job(const RationalMatrix& answer);

/// The least that any method pays for an answer of GMP integers. `compute(input)` is not timed.
template <class P, class Compute>
Implementation allocation_limit(const P& problem, Compute compute) {
  return problem.implement(Implementation::Role::limit, "allocation",
                           "only allocates, fills and frees the answer's GMP integers",
                           [compute](const auto& input, const Context& /*context*/) {
                             return allocation_job(compute(input));
                           });
}

}  // namespace residua::bench
