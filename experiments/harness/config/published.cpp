#include "experiments/harness/config/published.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "experiments/harness/config/sweep.hpp"
#include "experiments/harness/csv.hpp"
#include "experiments/harness/registry.hpp"
#include "residua/io/text/file.hpp"
#include "residua/io/text/text.hpp"

namespace residua::bench {

Published read_published(const Node& node, const Workload& workload,
                         const std::filesystem::path& folder) {
  node.allow_keys({"file", "source"});
  const std::filesystem::path file = folder / node.at("file").text();
  const std::string text = node.blame([&] { return io::detail::read_text_file(file); });
  const std::string header = text.substr(0, text.find_first_of("\r\n"));
  if (header.find(',') == std::string::npos && header.find_first_of(";\t") != std::string::npos) {
    throw InvalidInput(file.string() + ":1: separate the columns by commas");
  }
  CsvTable table = parse_csv(io::detail::fold_to_ascii(text), file);
  std::erase_if(table.rows, [](const CsvTable::Row& row) {
    return std::ranges::all_of(row.cells, &std::string::empty);
  });
  const Names parameters = names_of(workload.parameters);

  Published published{node.at("source").text(), table.header, csv_line(table.header)};
  std::erase_if(published.columns, [&](const auto& name) { return contains(parameters, name); });
  std::set<Names> points;
  for (CsvTable::Row& row : table.rows) {
    Names point;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      const Node cell{Node::Kind::text, row.place, table.header[i], row.cells[i]};
      if (contains(parameters, cell.key)) {
        row.cells[i] = cell.value.empty() ? "" : read_value(cell, parameter_of(cell, workload));
        point.push_back(row.cells[i]);
      } else if (!cell.value.empty() && !parse_number(cell.value)) {
        cell.expected(fmt::format("a number, since it is no parameter of {}", workload.name));
      }
    }
    if (!points.insert(point).second) {
      throw InvalidInput(fmt::format(
          "{}: an earlier row is for the same point; rows are told apart by columns named {}",
          row.place, join(parameters)));
    }
    published.csv += csv_line(row.cells);
  }
  return published;
}

}  // namespace residua::bench
