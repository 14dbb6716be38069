#pragma once

#include "residua/workloads/echelon.hpp"

namespace residua::bench::pari {

// PARI has no reduced echelon form.

/// ZM_ker, or QM_ker if the input has fractions.
Job<RationalMatrix> rational_nullspace(const RankInput& input, const Context& context);

/// Flm_ker, or F2m_ker modulo 2.
Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context);

/// F2xqM_ker, or F2m_ker for one bit.
Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context);

}  // namespace residua::bench::pari
