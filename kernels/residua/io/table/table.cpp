#include "residua/io/table/table.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/table/bases.hpp"
#include "residua/io/table/digit_rows.hpp"
#include "residua/io/table/margins.hpp"
#include "residua/io/table/matrix_builder.hpp"
#include "text/notation.hpp"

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

bool is_entry(const std::string& cell) {
  return cell.empty() || is_number(cell);
}

/// Whether a matrix is left without the first `top` rows and the first `left` columns.
bool leaves_matrix(const Table& table, std::size_t top, std::size_t left) {
  const std::size_t width = table.rows.back().filled_width();
  return top < table.rows.size() && left < width &&
         std::ranges::all_of(
             std::span(table.rows).subspan(top),
             [&](const Row& row) {
               return row.filled_width() == width &&
                      std::all_of(row.cells.begin() + left, row.cells.begin() + width, is_number);
             });
}

/// The flags that would drop the offending cell and leave a matrix; empty if none would. A header
/// has few rows, and is not longer than what is below it.
std::string advice_on_margins(const Table& table, const Row& row, std::size_t column) {
  constexpr std::size_t most_rows = 10;
  if (!table.rows_above) {
    return "";
  }
  const std::size_t left = table.first_column;
  const std::size_t least = &row - table.rows.data() + 1;
  const auto skip = [&](std::size_t top) {
    return concat("--skip-rows ", *table.rows_above + top);
  };
  for (std::size_t top = least; top <= std::min(most_rows, table.rows.size() / 2); ++top) {
    if (leaves_matrix(table, top, left)) {
      return concat("; if this row is a header, pass ", skip(top));
    }
  }
  const std::string skip_column = concat("--skip-columns ", left + 1);
  if (column == left && table.rows.size() > 1 && leaves_matrix(table, 0, left + 1)) {
    return "; if this column holds labels, pass " + skip_column;
  }
  if (least == 1 && leaves_matrix(table, 1, left + 1)) {
    return concat("; if there are a header and labels, pass ", skip(1), ' ', skip_column);
  }
  return "";
}

/// Cells that are no numbers come first, since they often are the cause of a ragged row.
void require_numbers(const Table& table) {
  for (const Row& row : table.rows) {
    for (std::size_t j = table.first_column; j < row.cells.size(); ++j) {
      if (is_entry(row.cells[j])) {
        continue;
      }
      const std::string cell = value_at(row, j);
      // A mistyped number, or a piece of code, is no header and no label.
      const bool may_be_margin =
          is_word(cell) && row.joined(' ').find_first_of("[]{}=\\") == std::string::npos;
      try {
        refuse_value(cell);
      } catch (const InvalidInput& error) {
        refuse(Place{row.line, j + 1}, ": ", error.what(),
               may_be_margin ? advice_on_margins(table, row, j) : "");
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
         " has ", describe(longer), ". All rows need the same length",
         is_top ? advice_on_margins(table, shorter, longer.cells.size()) : "");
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
        const bool is_corner =
            table.rows_above && &row == &table.rows.front() && j == table.first_column;
        refuse(Place{row.line, j + 1}, ": the cell is empty; write 0, or pass --empty-as-zero",
               is_corner && leaves_matrix(table, 1, j + 1)
                   ? concat("; if it is the corner of a header, pass --skip-rows ",
                            *table.rows_above + 1, " --skip-columns ", j + 1)
                   : "");
      }
    }
  }
  return std::max(width, table.first_column);
}

}  // namespace

bool Table::is_column_for(const Purpose& purpose) const {
  return is_flat && rows.front().filled_width() == first_column + purpose.column_length;
}

void Table::wrap(std::size_t width) {
  Row whole = std::move(rows.front());
  rows.clear();
  for (auto cell = whole.cells.begin(); cell != whole.cells.end(); cell += width) {
    rows.push_back({whole.line, {std::move_iterator(cell), std::move_iterator(cell + width)}});
  }
  is_flat = false;
}

void note_blocks(const Table& table, const Notify& notify) {
  const std::vector<Row>& rows = table.rows;
  const auto follows = [&](std::size_t i) { return rows[i].line == rows[i - 1].line + 1; };
  for (std::size_t i = 2; i + 1 < rows.size(); ++i) {
    if (follows(i - 1) && rows[i].line > rows[i - 1].line + 1 && follows(i + 1)) {
      notify(concat(Place{rows[i].line}, ": the rows after this gap are read as further rows of ",
                    "the same matrix; if they are a second matrix, give it a file of its own"));
      return;
    }
  }
}

RationalMatrix to_matrix(Table table, const Source& source) {
  const ReadOptions& options = source.options;
  if (table.rows.empty()) {
    refuse("there is no matrix: no row of numbers was found");
  }
  split_rows_of_digits(table, source);
  apply_base(table, source);
  require_numbers(table);
  const std::size_t width = checked_width(table, options.empty_as_zero);
  const char decimal = options.decimal ? *options.decimal
                                       : detect_decimal_mark(table.rows, table.first_column,
                                                             table.delimiter, source.notify);
  const std::size_t cols = width - table.first_column;
  const bool is_column = table.is_column_for(source.purpose);
  MatrixBuilder builder(is_column ? cols : table.rows.size(), is_column ? 1 : cols);
  NumberReader numbers;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const Row& row = table.rows[i];
    for (std::size_t j = table.first_column; j < row.cells.size(); ++j) {
      if (!row.cells[j].empty()) {
        const std::size_t k = j - table.first_column;
        builder.set(is_column ? k : i, is_column ? 0 : k, at_place(Place{row.line, j + 1}, [&] {
                      return numbers.read(to_plain_notation(row.cells[j], decimal));
                    }));
      }
    }
  }
  return std::move(builder).finish();
}

}  // namespace residua::io::detail
