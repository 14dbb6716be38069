#pragma once

#include <span>

#include "residua/io/detail/table.hpp"
#include "residua/io/detail/text.hpp"

/// Matrices as Python, NumPy, SymPy, Sage, NTL, PARI/GP, MATLAB, Mathematica and JSON write them.
namespace residua::io::detail {

bool is_bracketed(std::span<const Line> lines);

/// Requires is_bracketed(lines). Throws InvalidInput if the brackets do not enclose rows.
Table split_bracketed(std::span<const Line> lines, const Notify& notify);

}  // namespace residua::io::detail
