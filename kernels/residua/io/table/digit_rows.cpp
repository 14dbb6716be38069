#include "residua/io/table/digit_rows.hpp"

#include <algorithm>

namespace residua::io::detail {
namespace {

std::vector<std::string> characters_of(std::string_view text) {
  std::vector<std::string> cells;
  for (const char c : text) {
    if (!is_space(c)) {
      cells.emplace_back(1, c);
    }
  }
  return cells;
}

}  // namespace

Table split_digits(std::span<const Line> lines) {
  Table table;
  for (const Line& line : lines) {
    const bool has_only_digits =
        std::ranges::all_of(line.text, [](char c) { return is_hex_digit(c) || is_space(c); });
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

void take_rows_of_bits(Table& table, const Source& source) {
  const std::size_t j = table.first_column;
  const auto holds_bits = [&](const Row& row) {
    return row.filled_width() == j + 1 && row.cells[j].size() > 1 &&
           row.cells[j].find_first_not_of("01") == std::string::npos;
  };
  if (source.options.base || source.purpose.field_order == 0 ||
      !std::ranges::all_of(table.rows, holds_bits)) {
    return;
  }
  const std::string first =
      concat(Place{table.rows[0].line}, ": ", excerpt(table.rows[0].cells[j]));
  if (std::ranges::none_of(table.rows, [&](const Row& row) { return row.cells[j][0] == '0'; })) {
    source.notify(first + " is read as one decimal number; --base 10 confirms that, and " +
                  "--delimiter none reads a row of bits");
  } else if (source.purpose.field_order == 2) {
    source.notify(first + " is read as a row of bits; --delimiter none confirms that, and " +
                  "--base 10 reads one number");
    for (Row& row : table.rows) {
      row.cells = characters_of(row.cells[j]);
    }
    table.first_column = table.least_width = 0;
  }
}

}  // namespace residua::io::detail
