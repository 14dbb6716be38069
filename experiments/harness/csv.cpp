#include "experiments/harness/csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

std::string csv_cell(const std::string& text) {
  if (text.find_first_of(",\"\n") == std::string::npos) {
    return text;
  }
  std::string cell = "\"";
  for (const char c : text) {
    cell.append(c == '"' ? 2 : 1, c);
  }
  return cell + '"';
}

}  // namespace

CsvTable parse_csv(std::string_view text, const std::string& file) {
  return table_of(text::split_csv(text::filled_lines(text), ','), file);
}

CsvTable table_of(text::CsvRows parsed, const std::string& file) {
  if (parsed.unclosed_line) {
    throw InvalidInput(fmt::format("{}:{}: a quote is never closed", file, *parsed.unclosed_line));
  }
  if (parsed.rows.empty()) {
    throw InvalidInput(file + ":1: the file is empty, but must begin with the columns' names");
  }
  CsvTable table{parsed.rows.front().cells, {}};
  for (const std::string& name : table.header) {
    if (name.empty() || std::count(table.header.begin(), table.header.end(), name) > 1) {
      throw InvalidInput(fmt::format("{}:{}: each column needs a name of its own, unlike '{}'",
                                     file, parsed.rows.front().line, name));
    }
  }
  for (text::Row& row : std::span(parsed.rows).subspan(1)) {
    const std::string place = fmt::format("{}:{}", file, row.line);
    if (row.cells.size() != table.header.size()) {
      throw InvalidInput(fmt::format("{}: the row has {}, but the header has {}", place,
                                     counted(row.cells.size(), "cell"), table.header.size()));
    }
    table.rows.push_back({place, std::move(row.cells)});
  }
  return table;
}

std::string csv_line(const Names& cells) {
  Names written(cells.size());
  std::transform(cells.begin(), cells.end(), written.begin(), csv_cell);
  return join(written, ",") + '\n';
}

}  // namespace residua::bench
