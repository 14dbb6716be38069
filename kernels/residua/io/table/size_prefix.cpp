#include "residua/io/table/size_prefix.hpp"

#include <algorithm>
#include <span>

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {
namespace {

/// 0 if the cell cannot be a number of rows or columns.
std::size_t dimension_at(const Row& row, std::size_t j) {
  const bool is_plain = j < row.cells.size() && !row.cells[j].starts_with('0');
  return is_plain ? parse_count(row.cells[j], max_dimension).value_or(0) : 0;
}

std::string describe_size(std::size_t line, std::size_t rows, std::size_t cols) {
  return concat(Place{line}, ": the first entries are read as the size, ", rows, " by ", cols);
}

/// FLINT puts two spaces after the size, and one between any other two numbers.
bool has_flint_spacing(std::string_view line, const std::string& size) {
  line = trim(line);
  return take_prefix(line, size + "  ") && !line.starts_with(' ') && line.find("  ") == line.npos;
}

void take_from_row(Table& table, const Source& source) {
  Row& row = table.rows.front();
  const std::size_t first = dimension_at(row, 0);
  const std::size_t second = dimension_at(row, 1);
  const std::string_view text = source.lines.back().text;
  const bool is_matrix = first * second > 0 && row.cells.size() == 2 + first * second;
  const bool is_vector = first > 1 && row.cells.size() == 1 + first;
  const auto take = [&](std::size_t cells, std::size_t rows, std::size_t cols) {
    source.notify(describe_size(row.line, rows, cols) +
                  ", as FLINT prints it; --delimiter space reads them as entries");
    row.cells.erase(row.cells.begin(), row.cells.begin() + cells);
    table.wrap(cols);
  };
  if (is_matrix && has_flint_spacing(text, concat(first, ' ', second))) {
    take(2, first, second);
  } else if (is_vector && has_flint_spacing(text, concat(first))) {
    take(1, 1, first);
  } else if (is_matrix && first > 1 && second > 1) {
    source.notify(
        concat(Place{row.line}, ": this is read as one row of ", row.cells.size(),
               " entries; if the first two are the size, put them on a line of their own"));
  }
}

/// "ROWS COLUMNS ENTRIES", then "ROW COLUMN VALUE": Matrix Market that has lost its banner.
bool is_like_coordinates(const Table& table) {
  constexpr std::size_t least_entries = 3;
  const Row& size = table.rows.front();
  const auto is_position = [&](const Row& row) {
    const auto is_index = [&](std::size_t j) {
      return dimension_at(row, j) > 0 && dimension_at(row, j) <= dimension_at(size, j);
    };
    return row.filled_width() == 3 && is_index(0) && is_index(1);
  };
  return dimension_at(size, 2) >= least_entries && dimension_at(size, 2) + 1 == table.rows.size() &&
         std::ranges::all_of(table.rows, is_position);
}

/// "ROWS COLUMNS MODULUS", then the entries.
void note_size_and_modulus(const Table& table, const Source& source) {
  const Row& row = table.rows.front();
  const std::size_t count = dimension_at(row, 0) * dimension_at(row, 1);
  if (count > 1 && row.cells.size() > 2 && row.cells[2] == source.purpose.field_order.get_str() &&
      source.purpose.field_order != 0 && table.rows.size() * row.cells.size() == 3 + count) {
    source.notify(concat(Place{row.line},
                         ": the first three numbers are read as entries; if they are the size and "
                         "the modulus, remove them"));
  }
}

void take_first_row(Table& table, const Notify& notify) {
  const Row& size = table.rows.front();
  const std::size_t width = size.filled_width();
  if (is_like_coordinates(table)) {
    notify(concat(Place{size.line}, ": this is read as a row of the matrix; if it is the size of ",
                  "a sparse one, put \"%%MatrixMarket matrix coordinate real general\" above it"));
  }
  if (width != 1 && width != 2) {
    return;
  }
  const std::size_t rows = dimension_at(size, 0);
  const std::size_t cols = dimension_at(size, width - 1);
  const std::span<const Row> body = std::span(table.rows).subspan(1);
  const bool has_rows = body.size() == rows && std::ranges::all_of(body, [&](const Row& row) {
                          return row.filled_width() == cols;
                        });
  const bool is_flat =
      body.size() == 1 && rows * cols > width && body[0].cells.size() == rows * cols;
  if (has_rows && cols == width) {
    if (rows > 1) {
      notify(concat(Place{size.line}, ": ", excerpt(size.joined(' ')), " is read as a row of the ",
                    "matrix; if it is the size, pass --skip-rows ", *table.rows_above + 1));
    }
  } else if ((has_rows && rows > 1) || is_flat) {
    notify(describe_size(size.line, rows, cols));
    table.rows.erase(table.rows.begin());
    ++*table.rows_above;
    if (is_flat) {
      table.wrap(cols);
    }
  }
}

}  // namespace

void take_size_prefix(Table& table, const Source& source) {
  if (source.options.skip_rows || table.first_column > 0) {
    return;
  }
  note_size_and_modulus(table, source);
  if (table.rows.size() > 1) {
    take_first_row(table, source.notify);
  } else if (!source.options.delimiter) {
    take_from_row(table, source);
  }
}

}  // namespace residua::io::detail
