#pragma once

#include <cstdint>
#include <optional>

#include "residua/core/matrix.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

/// Entries are so short that the absolute values of a row, or twice as much, add up in a word.
using ShortMatrix = Matrix<std::int64_t>;

inline constexpr int short_entry_bits = 45;

/// The entries, if all are below 2^short_entry_bits in absolute value.
std::optional<ShortMatrix> short_entries(const IntegerMatrix& a);

struct ShortMagnitudes {
  std::uint64_t entry = 0;    ///< the largest absolute value
  std::uint64_t row_sum = 0;  ///< the largest sum of a row's absolute values
};

ShortMagnitudes magnitudes_of(MatrixView<const std::int64_t> a);

}  // namespace residua::detail
