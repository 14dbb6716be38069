#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "experiments/harness/strings.hpp"
#include "text/csv.hpp"

namespace residua::bench {

struct CsvTable {
  struct Row {
    std::string place;  ///< "file:line"
    Names cells;
  };

  Names header;
  std::vector<Row> rows;
};

/// Throws InvalidInput, naming `file` and the line, unless `text` has a header of distinct names
/// and rows of the same width.
CsvTable parse_csv(std::string_view text, const std::string& file);

/// The same for rows that are split already.
CsvTable table_of(text::CsvRows parsed, const std::string& file);

/// One row with its line end, quoted where it needs to be.
std::string csv_line(const Names& cells);

}  // namespace residua::bench
