#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "residua/io/detail/message.hpp"
#include "residua/io/matrix_reader.hpp"

namespace residua::io::detail {

struct Row {
  std::size_t line;
  /// Trimmed, and without their quotes.
  std::vector<std::string> cells;

  /// The number of cells up to the last that is not empty.
  std::size_t filled_width() const;

  /// Those cells, with `separator` between them.
  std::string joined(char separator) const;
};

/// Text in rows and columns. The matrix begins in the column `first_column`.
struct Table {
  std::vector<Row> rows;
  std::size_t first_column = 0;
  /// The matrix reaches at least to this column, because a header does.
  std::size_t least_width = 0;
  /// Spreadsheets separate by semicolons where a point groups thousands.
  bool has_semicolons = false;
};

/// The numbers in a table. Throws InvalidInput, naming the cell, unless they form a matrix.
RationalMatrix to_matrix(const Table& table, const ReadOptions& options, const Notify& notify);

}  // namespace residua::io::detail
