#pragma once

#include "residua/workloads.hpp"

/// Each verifier accepts only the one right answer. It checks the normal form entry by entry, the
/// number of pivots against the known rank, and then one product by Freivalds' test. With C the
/// pivot columns of A, that is C R = A for an echelon form R, and A N = 0 for a basis N.
namespace residua::bench {

bool verify_echelon_form(const RankInput& input, const RationalMatrix& form);
bool verify_echelon_form(const ModpRankInput& input, const ResidueMatrix& form);
bool verify_echelon_form(const BinaryRankInput& input, const BinaryEntries& form);

bool verify_nullspace(const RankInput& input, const RationalMatrix& basis);
bool verify_nullspace(const ModpRankInput& input, const ResidueMatrix& basis);
bool verify_nullspace(const BinaryRankInput& input, const BinaryEntries& basis);

}  // namespace residua::bench
