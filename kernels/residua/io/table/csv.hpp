#pragma once

#include <optional>
#include <span>
#include <vector>

#include "residua/io/table/table.hpp"
#include "residua/io/text/text.hpp"

namespace residua::io::detail {

struct CsvRows {
  std::vector<Row> rows;
  /// The line of the last row, if a quote in it is never closed. That row is not among `rows`.
  std::optional<std::size_t> unclosed_line;
};

/// Splits lines with libcsv. The delimiter ' ' stands for any run of spaces and tabs.
CsvRows split_csv(std::span<const Line> lines, char delimiter);

}  // namespace residua::io::detail
