#pragma once

#include <cstddef>
#include <limits>

namespace residua::gf2n::detail {

/// What an elimination is to leave in its matrix.
enum class Goal {
  rank,     ///< Only the pivots are found.
  reduced,  ///< The reduced row echelon form, with its rows in another order.
  inverse,  ///< Of a square matrix: row i becomes row column_of(i) of the inverse.
};

/// The pivot column of a row that has none.
inline constexpr std::size_t no_pivot = std::numeric_limits<std::size_t>::max();

}  // namespace residua::gf2n::detail
