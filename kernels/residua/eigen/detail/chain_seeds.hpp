#pragma once

#include <optional>
#include <span>
#include <vector>

#include "residua/eigen/detail/jordan_blocks.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"

namespace residua::detail {

/// For each factor f, a vector u for each block. With l the size of the block, f(a)^l u is 0 if the
/// blocks are right, which the caller must check. Then the Krylov spaces of the f(a)^(l-1) u of
/// one factor are certainly independent and not 0. Tajima, Ohara and Terui call such vectors a
/// Jordan-Krylov basis. Nothing if the blocks are wrong or the attempt is unlucky.
std::optional<std::vector<std::vector<IntegerVector>>> chain_seeds(
    const MatrixHorner& a, const ModularMatrix& residues, std::span<const JordanBlocks> blocks,
    std::size_t attempt, const Context& context);

}  // namespace residua::detail
