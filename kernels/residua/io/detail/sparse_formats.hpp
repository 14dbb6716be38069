#pragma once

#include <span>

#include "residua/io/detail/text.hpp"
#include "residua/io/matrix_reader.hpp"

/// The formats that state their dimensions. Each function requires at least one line.
namespace residua::io::detail {

bool is_matrix_market(std::span<const Line> lines);

/// Boisvert, Pozo and Remington, "The Matrix Market Exchange Formats", NISTIR 5935. Besides its
/// real, integer and pattern entries it reads rational ones.
RationalMatrix read_matrix_market(std::span<const Line> lines, const ReadOptions& options);

bool is_sms(std::span<const Line> lines);

/// "ROWS COLS M", then "ROW COL VALUE" for each entry, then "0 0 0".
RationalMatrix read_sms(std::span<const Line> lines, const ReadOptions& options);

}  // namespace residua::io::detail
