#include "experiments/harness/config/spreadsheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

#include "experiments/harness/config/node.hpp"
#include "text/message.hpp"
#include "text/notation.hpp"

namespace residua::bench {
namespace {

using namespace residua::text;

struct Split {
  CsvRows csv;
  char delimiter;
  std::size_t header = 0;
  /// A higher one is more likely what was meant.
  std::tuple<std::size_t, std::size_t> score = {};
};

std::size_t count_filled(const Row& row) {
  return row.cells.size() - std::ranges::count(row.cells, "");
}

Split split_at(char delimiter, std::span<const Line> lines, const Names& names) {
  Split split{split_csv(lines, delimiter), delimiter};
  std::vector<Row>& rows = split.csv.rows;
  std::erase_if(rows, [](const Row& row) { return row.filled_width() == 0; });
  const auto count_names = [&](const Row& row) -> std::size_t {
    return std::ranges::count_if(
        row.cells, [&](const auto& cell) { return contains(names, known_name(cell, names)); });
  };
  auto header = std::ranges::find_if(
      rows, [&](const Row& row) { return count_filled(row) > 1 && count_names(row) > 0; });
  // A title with a comma may name a parameter too.
  while (header != rows.end() && header + 1 != rows.end() && count_names(header[1]) > 0) {
    ++header;
  }
  if (header == rows.end()) {
    header = std::ranges::find_if(rows, [](const Row& row) { return count_filled(row) > 1; });
  }
  if (header != rows.end()) {
    split.header = header - rows.begin();
    split.score = {count_names(*header), std::min(count_filled(*header), rows.back().cells.size())};
  }
  return split;
}

void drop_titles(Split& split, const std::string& file) {
  std::vector<Row>& rows = split.csv.rows;
  for (const Row& row : std::span(rows).first(split.header)) {
    const Node place{.place = fmt::format("{}:{}", file, row.line)};
    if (std::ranges::all_of(row.cells,
                            [](const auto& cell) { return cell.empty() || is_number(cell); })) {
      place.fail("this row of numbers stands above the columns' names");
    }
    if (!lower_case(row.cells.front()).starts_with("sep=") && !row.cells.front().starts_with('#')) {
      place.warn(fmt::format("skipped {} as a title; a # before it confirms that",
                             quote(trim(row.joined(' ')))));
    }
  }
  rows.erase(rows.begin(), rows.begin() + split.header);
}

/// A spreadsheet saves the empty columns beside a table.
void drop_empty_columns(std::vector<Row>& rows) {
  for (std::size_t j = rows.empty() ? 0 : rows.front().cells.size(); j-- > 0;) {
    const auto is_empty = [&](const Row& row) {
      return j >= row.cells.size() || row.cells[j].empty();
    };
    if (std::ranges::all_of(rows, is_empty)) {
      for (Row& row : rows) {
        row.cells.erase(row.cells.begin() + std::min(j, row.cells.size()),
                        row.cells.begin() + std::min(j + 1, row.cells.size()));
      }
    }
  }
}

/// The calculator's flag is a key here.
std::string in_config_terms(std::string message) {
  constexpr std::string_view flag = "--decimal ";
  for (std::size_t at = message.find(flag); at != message.npos; at = message.find(flag)) {
    message.replace(at, flag.size(), "published.decimal: ");
  }
  return message;
}

void use_decimal_points(Split& split, const std::string& file, std::optional<char> decimal) {
  std::vector<Row>& rows = split.csv.rows;
  if (rows.empty()) {
    return;
  }
  const Node place{.place = file};
  std::vector<Row> body(rows.begin() + 1, rows.end());
  for (Row& row : body) {
    std::ranges::replace_if(row.cells, std::not_fn(is_number), "");
  }
  try {
    const char mark =
        decimal ? *decimal
                : detect_decimal_mark(body, 0, split.delimiter, [&](const std::string& notice) {
                    place.warn(in_config_terms(notice));
                  });
    for (Row& row : std::span(rows).subspan(1)) {
      for (std::string& cell : row.cells) {
        if (is_number(cell)) {
          cell = at_place(Place{row.line}, [&] { return to_plain_notation(cell, mark); });
        }
      }
    }
  } catch (const InvalidInput& error) {
    place.fail(in_config_terms(error.what()));
  }
}

}  // namespace

std::string known_name(const std::string& heading, const Names& names) {
  std::string name = lower_case(heading);
  std::ranges::replace_if(name, [](char c) { return c == ' ' || c == '-'; }, '_');
  return contains(names, name) ? name : heading;
}

CsvTable parse_spreadsheet(std::string_view text, const std::string& file, const Names& names,
                           std::optional<char> decimal) {
  const std::vector<Line> lines = filled_lines(text);
  Split best = split_at(',', lines, names);
  for (const char delimiter : {';', '\t'}) {
    if (Split other = split_at(delimiter, lines, names); other.score > best.score) {
      best = std::move(other);
    }
  }
  drop_titles(best, file);
  drop_empty_columns(best.csv.rows);
  use_decimal_points(best, file, decimal);
  return table_of(std::move(best.csv), file);
}

}  // namespace residua::bench
