#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "residua/io/detail/source.hpp"
#include "residua/io/detail/text.hpp"
#include "text/csv.hpp"

namespace residua::io::detail {

/// Text in rows and columns. The matrix begins in the column `first_column`.
struct Table {
  std::vector<Row> rows;
  std::size_t first_column = 0;
  /// The matrix reaches at least to this column, because a header does.
  std::size_t least_width = 0;
  /// What stood between the cells of a delimited table.
  std::optional<char> delimiter = {};
  /// The rows that were skipped above these, in a format to which --skip-rows applies.
  std::optional<std::size_t> rows_above = {};
  /// It is one list of entries, which may be meant as a row or as a column.
  bool is_flat = false;

  /// Whether it is a flat list that `purpose` takes for a column.
  bool is_column_for(const Purpose& purpose) const;

  /// Cuts the only row into rows of `width` cells. Requires that `width` divides its length.
  void wrap(std::size_t width);
};

/// Gives a notice if blank lines or comments part the rows into blocks, which may be matrices.
void note_blocks(const Table& table, const Notify& notify);

/// The numbers in a table. Throws InvalidInput, naming the cell, unless they form a matrix.
RationalMatrix to_matrix(Table table, const Source& source);

}  // namespace residua::io::detail
