#pragma once

#include <optional>
#include <span>
#include <vector>

#include "text/text.hpp"

namespace residua::text {

struct Row {
  std::size_t line;
  /// Trimmed, and without their quotes.
  std::vector<std::string> cells;

  /// The number of cells up to the last that is not empty.
  std::size_t filled_width() const;

  /// Those cells, with `separator` between them.
  std::string joined(char separator) const;
};

struct CsvRows {
  std::vector<Row> rows;
  /// The line of the last row, if a quote in it is never closed. That row is not among `rows`.
  std::optional<std::size_t> unclosed_line;
};

/// Splits lines into cells. A quoted cell may span lines.
/// The delimiter ' ' stands for any run of spaces and tabs.
CsvRows split_csv(std::span<const Line> lines, char delimiter);

}  // namespace residua::text
