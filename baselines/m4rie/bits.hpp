#pragma once

#include "residua/workloads.hpp"

/// M4RIE leaves GF(2) to M4RI, the library beneath it. For the adapters' sources only.
namespace residua::bench::m4rie {

/// Requires a nonsingular matrix.
Job<BinaryEntries> bit_inverse(const BinaryEntries& a);

/// The reduced row echelon form, by the fastest of M4RI's three eliminations in a trial.
Job<BinaryEntries> bit_form(const BinaryEntries& a);

/// Any basis of the nullspace, as columns.
Job<BinaryEntries> bit_kernel(const BinaryEntries& a);

}  // namespace residua::bench::m4rie
