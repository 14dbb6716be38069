#include "experiments/harness/config/published.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "experiments/harness/config/spreadsheet.hpp"
#include "experiments/harness/config/sweep.hpp"
#include "text/file.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

CsvTable read_table(const Node& node, const Names& parameters, const std::filesystem::path& file) {
  std::optional<char> decimal;
  if (const Node* mark = node.find("decimal")) {
    decimal = mark->value == "point" ? '.' : ',';
  }
  const std::string text = text::at_place(node.place, [&] { return text::read_text_file(file); });
  CsvTable table = parse_spreadsheet(text::fold_to_ascii(text), file, parameters, decimal);
  for (std::string& heading : table.header) {
    if (const std::string name = known_name(heading, parameters); !contains(table.header, name)) {
      heading = name;
    } else if (name != heading) {
      node.warn(fmt::format("the column {} is read as numbers, since '{}' names the parameter",
                            quote(heading), name));
    }
  }
  return table;
}

/// Whether a quantity anywhere below `node` shows this column.
bool is_shown(const std::string& column, const Node& node) {
  return (node.key == "published" && node.value == column) ||
         std::ranges::any_of(node.children,
                             [&](const Node& child) { return is_shown(column, child); });
}

/// Checks the columns against a parameter that the sweeps set and that the file has no column for.
/// Each row then applies at every value of that parameter.
class MissingParameter {
 public:
  MissingParameter(const Parameter& parameter, const CsvTable& table,
                   const std::vector<PlannedPoint>& points)
      : parameter_(parameter), table_(table) {
    std::map<Names, std::string> first_values;
    for (const PlannedPoint& planned : points) {
      if (!planned.given.has(parameter.name)) {
        continue;
      }
      const std::string& value = planned.point.text(parameter.name);
      values_.insert(value);
      Names key;
      for (const std::string& column : table.header) {
        key.push_back(planned.point.has(column) ? planned.point.text(column) : "");
      }
      varies_ |= first_values.emplace(key, value).first->second != value;
    }
  }

  void check(const Node& root, const Names& columns) const {
    const Node& node = root.at("published");
    const std::string remedy = fmt::format(
        "If the numbers hold at any '{0}', add `any: [{0}]` under 'published'", parameter_.name);
    Names doubtful;
    for (const std::string& column : values_.empty() ? Names{} : columns) {
      const bool is_used = is_shown(column, root);
      const bool is_like =
          is_named_alike(column) ||
          (varies_ && all_cells(column, [&](const auto& cell) { return values_.contains(cell); }));
      if (is_like && !is_used) {
        node.fail(fmt::format(
            "the rows cannot be told to belong to a point: the file has no column '{0}', and its "
            "column {1} is no parameter. If {1} is '{0}', rename it. {2}",
            parameter_.name, quote(column), remedy));
      }
      if (is_like || (!is_used && shapes_input() && all_cells(column, text::is_digits))) {
        doubtful.push_back(quote(column));
      }
    }
    if (!doubtful.empty()) {
      node.warn(fmt::format("the file has no column '{}'; if that is {}, rename it. {}",
                            parameter_.name, join(doubtful, " or "), remedy));
    } else if (varies_ && shapes_input()) {
      node.warn(
          fmt::format("the file has no column '{}', so each row applies to several points. {}",
                      parameter_.name, remedy));
    }
  }

 private:
  bool shapes_input() const { return parameter_.effect != Parameter::Effect::setting; }

  /// Whether the column has cells that are not empty, and all of them pass `test`.
  template <class Test>
  bool all_cells(const std::string& column, const Test& test) const {
    const std::size_t j = std::ranges::find(table_.header, column) - table_.header.begin();
    const auto is_empty = [&](const CsvTable::Row& row) { return row.cells[j].empty(); };
    return !std::ranges::all_of(table_.rows, is_empty) &&
           std::ranges::all_of(table_.rows, [&](const CsvTable::Row& row) {
             return is_empty(row) || test(row.cells[j]);
           });
  }

  /// Whole numbers below a heading with most of the parameter's name, or with its usual symbol.
  bool is_named_alike(const std::string& column) const {
    const std::string heading = text::lower_case(column);
    const std::string& name = parameter_.name;
    const std::string stem = name.substr(0, std::max<std::size_t>(4, name.size() - 2));
    const char* const symbols = name == "modulus" ? "p q mod prime field"
                                : parameter_.effect == Parameter::Effect::size
                                    ? "n m d dim dimension order deg len"
                                    : "";
    return (heading.find(stem) != heading.npos || text::is_among(heading, symbols)) &&
           all_cells(column, text::is_digits);
  }

  const Parameter& parameter_;
  const CsvTable& table_;
  std::set<std::string> values_;
  /// Two points that the file cannot tell apart differ in it.
  bool varies_ = false;
};

void check_missing_parameters(const Node& root, const Workload& workload, const CsvTable& table,
                              const Names& columns, const std::vector<PlannedPoint>& points) {
  Names free;
  if (const Node* any = root.at("published").find("any")) {
    free = read_names(*any, "parameter", names_of(workload.parameters));
  }
  for (const Parameter& parameter : workload.parameters) {
    if (!contains(table.header, parameter.name) && !contains(free, parameter.name)) {
      MissingParameter(parameter, table, points).check(root, columns);
    }
  }
}

bool has_row_for(const Point& point, const CsvTable& table, const Names& parameters,
                 const std::set<Names>& keys) {
  Names key;
  for (const std::string& column : table.header) {
    if (contains(parameters, column)) {
      key.push_back(point.has(column) ? point.text(column) : "");
    }
  }
  return keys.contains(key);
}

std::string read_parameter(const Node& cell, const Workload& workload) {
  const Parameter& parameter = parameter_of(cell, workload);
  if (!cell.value.empty()) {
    return read_value(cell, parameter);
  }
  if (!parameter.optional && !parameter.fallback) {
    cell.fail(fmt::format("'{}' is empty, so this row belongs to no point; fill it in", cell.key));
  }
  return {};
}

}  // namespace

Published read_published(const Node& root, const Workload& workload,
                         const std::vector<PlannedPoint>& points,
                         const std::filesystem::path& folder) {
  const Node& node = root.at("published");
  const Names parameters = names_of(workload.parameters);
  CsvTable table = read_table(node, parameters, folder / node.at("file").text());

  Published published{node.at("source").text(), table.header, csv_line(table.header)};
  std::erase_if(published.columns, [&](const auto& name) { return contains(parameters, name); });
  std::set<Names> keys;
  for (CsvTable::Row& row : table.rows) {
    Names key;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      const Node cell{Node::Kind::text, row.place, table.header[i], row.cells[i]};
      if (contains(parameters, cell.key)) {
        row.cells[i] = read_parameter(cell, workload);
        key.push_back(row.cells[i]);
      } else if (!cell.value.empty() && !parse_number(cell.value)) {
        cell.expected(fmt::format("a number, since it is no parameter of {}", workload.name));
      }
    }
    if (!keys.insert(key).second) {
      throw InvalidInput(
          fmt::format("{}: an earlier row is for the same point. Rows are told apart by columns "
                      "named {}; if one of {} is such a parameter, rename it",
                      row.place, join(parameters), join(published.columns)));
    }
    published.csv += csv_line(row.cells);
  }
  check_missing_parameters(root, workload, table, published.columns, points);
  if (std::ranges::none_of(points, [&](const PlannedPoint& planned) {
        return has_row_for(planned.point, table, parameters, keys);
      })) {
    node.warn("no row of the file belongs to a point of any profile");
  }
  return published;
}

}  // namespace residua::bench
