#include "residua/io/table/digit_rows.hpp"

#include <algorithm>

#include "residua/io/table/bases.hpp"

namespace residua::io::detail {
namespace {

std::vector<std::string> characters_of(std::string_view text) {
  std::vector<std::string> cells;
  for (const char c : text) {
    if (!is_space(c) && c != '|') {
      cells.emplace_back(1, c);
    }
  }
  return cells;
}

}  // namespace

Table split_digits(std::span<const Line> lines) {
  Table table;
  for (const Line& line : lines) {
    const bool has_only_digits = std::ranges::all_of(
        line.text, [](char c) { return is_hex_digit(c) || is_space(c) || c == '|'; });
    const std::string whole(trim(line.text));
    if (!has_only_digits && is_digit(whole.front())) {
      refuse(Place{line.number}, ": with --delimiter none a row holds only digits, unlike ",
             excerpt(whole));
    }
    table.rows.push_back(
        {line.number, has_only_digits ? characters_of(whole) : std::vector{whole}});
  }
  return table;
}

void split_rows_of_digits(Table& table, const Source& source) {
  const std::size_t j = table.first_column;
  const auto all_rows = [&](const auto& test) { return std::ranges::all_of(table.rows, test); };
  const bool is_column = all_rows([&](const Row& row) {
    return row.filled_width() == j + 1 && row.cells[j].size() > 1 && is_hexadecimal(row.cells[j]);
  });
  if (source.options.delimiter == '\0') {
    const auto is_split = [](const Row& row) {
      return std::ranges::all_of(row.cells,
                                 [](const std::string& cell) { return cell.size() < 2; });
    };
    if (!is_column && !table.rows_above && !all_rows(is_split)) {
      refuse("with --delimiter none, each row must be one string of digits; remove the brackets");
    }
    if (!is_column || table.rows_above) {
      return;
    }
  } else if (is_column && !source.options.base && source.purpose.field_order == 2 &&
             all_rows([&](const Row& row) {
               return row.cells[j].find_first_not_of("01") == std::string::npos;
             }) &&
             !all_rows([&](const Row& row) { return row.cells[j].front() == '1'; })) {
    source.notify(concat(Place{table.rows[0].line}, ": ", excerpt(table.rows[0].cells[j]),
                         " is read as a row of bits; --delimiter none confirms that, and --base 10 "
                         "reads one number"));
  } else {
    return;
  }
  for (Row& row : table.rows) {
    row.cells = characters_of(row.cells[j]);
  }
  table.first_column = table.least_width = 0;
}

}  // namespace residua::io::detail
