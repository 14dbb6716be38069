#pragma once

#include "residua/workloads/echelon.hpp"

namespace residua::bench::fflas {

// Both routines destroy their input, so its copy is timed.

/// FFPACK::ReducedRowEchelonForm over LUdivine or PLUQ, by trial, and getReducedEchelonForm.
Job<ResidueMatrix> modp_rref(const ModpRankInput& input, const Context& context);

/// FFPACK::NullSpaceBasis.
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);

}  // namespace residua::bench::fflas
