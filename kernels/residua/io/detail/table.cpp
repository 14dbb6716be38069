#include "residua/io/detail/table.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "residua/io/detail/matrix_builder.hpp"
#include "residua/io/detail/notation.hpp"
#include "residua/io/detail/text.hpp"

namespace residua::io::detail {
namespace {

std::string count_entries(std::size_t count) {
  return concat(count, count == 1 ? " entry" : " entries");
}

/// The cell `j`, or all of a complex number such as "1 + 2i" that was split at its spaces.
std::string value_at(const Row& row, std::size_t j) {
  if (j > 0 && j + 1 < row.cells.size() && (row.cells[j] == "+" || row.cells[j] == "-")) {
    std::string sum = concat(row.cells[j - 1], ' ', row.cells[j], ' ', row.cells[j + 1]);
    if (is_unsupported_value(sum)) {
      return sum;
    }
  }
  return row.cells[j];
}

/// Cells that are no numbers come first, since they often are the cause of a ragged row.
void require_numbers(const Table& table) {
  for (const Row& row : table.rows) {
    for (std::size_t j = table.first_column; j < row.cells.size(); ++j) {
      if (row.cells[j].empty() || is_number(row.cells[j])) {
        continue;
      }
      const std::string cell = value_at(row, j);
      try {
        refuse_value(cell);
      } catch (const InvalidInput& error) {
        const bool may_be_margin = !is_unsupported_value(cell);
        const bool is_top = may_be_margin && &row == &table.rows.front();
        const bool is_left = may_be_margin && j == table.first_column && row.cells.size() > j + 1;
        refuse(Place{row.line, j + 1}, ": ", error.what(),
               is_top ? "; if this row is a header, give the rows above the matrix with --skip-rows"
                      : "",
               is_left ? concat("; if this column holds labels, pass --skip-columns ", j + 1) : "");
      }
    }
  }
}

[[noreturn]] void refuse_ragged(const Table& table, const Row& shorter, const Row& longer) {
  const auto describe = [&](const Row& row) {
    const std::size_t width = &row == &shorter ? row.cells.size() : row.filled_width();
    return count_entries(width - std::min(width, table.first_column));
  };
  const bool is_top = &shorter == &table.rows.front();
  refuse(Place{shorter.line}, ": this row has ", describe(shorter), ", but line ", longer.line,
         " has ", describe(longer), ". All rows need the same length; ",
         is_top ? "--skip-rows drops rows above the matrix, and " : "",
         "--delimiter and --decimal say how to split them");
}

/// The column after the matrix's last.
std::size_t checked_width(const Table& table, bool empty_as_zero) {
  const auto width_of = [&](const Row& row) {
    return empty_as_zero ? row.cells.size() : row.filled_width();
  };
  const Row& widest = *std::ranges::max_element(table.rows, {}, width_of);
  const std::size_t width = std::max(width_of(widest), table.least_width);
  for (const Row& row : table.rows) {
    if (row.cells.size() < width_of(widest)) {
      refuse_ragged(table, row, widest);
    }
    for (std::size_t j = table.first_column; j < width && !empty_as_zero; ++j) {
      if (j >= row.cells.size() || row.cells[j].empty()) {
        refuse(Place{row.line, j + 1}, ": the cell is empty; write 0, or pass --empty-as-zero",
               &row == &table.rows.front() && j == table.first_column
                   ? " (or, if it is the corner of a header, --skip-rows and --skip-columns)"
                   : "");
      }
    }
  }
  return std::max(width, table.first_column);
}

}  // namespace

std::size_t Row::filled_width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) {
    --width;
  }
  return width;
}

std::string Row::joined(char separator) const {
  std::string text;
  for (const std::string& cell : std::span(cells).first(filled_width())) {
    text.append(&cell == cells.data() ? 0 : 1, separator).append(cell);
  }
  return text;
}

RationalMatrix to_matrix(const Table& table, const ReadOptions& options, const Notify& notify) {
  if (table.rows.empty()) {
    refuse("there is no matrix: no row of numbers was found");
  }
  require_numbers(table);
  const std::size_t width = checked_width(table, options.empty_as_zero);
  const char decimal = options.decimal ? *options.decimal : detect_decimal_mark(table, notify);
  MatrixBuilder builder(table.rows.size(), width - table.first_column);
  NumberReader numbers;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const Row& row = table.rows[i];
    for (std::size_t j = table.first_column; j < row.cells.size(); ++j) {
      if (!row.cells[j].empty()) {
        builder.set(i, j - table.first_column, at_place(Place{row.line, j + 1}, [&] {
                      return numbers.read(to_plain_notation(row.cells[j], decimal));
                    }));
      }
    }
  }
  return std::move(builder).finish();
}

}  // namespace residua::io::detail
