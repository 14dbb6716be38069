#include "residua/io/table/margins.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "residua/io/detail/text.hpp"
#include "residua/io/table/bases.hpp"
#include "text/notation.hpp"

namespace residua::io::detail {
namespace {

using Rows = std::span<const Row>;
using Cells = std::vector<std::string_view>;

std::string_view cell_at(const Row& row, std::size_t j) {
  return j < row.cells.size() ? std::string_view(row.cells[j]) : std::string_view();
}

Cells cells_from(const Row& row, std::size_t first) {
  const std::size_t width = row.filled_width();
  return {row.cells.begin() + std::min(first, width), row.cells.begin() + width};
}

Cells column_of(Rows rows, std::size_t j) {
  Cells column;
  for (const Row& row : rows) {
    column.push_back(cell_at(row, j));
  }
  return column;
}

bool counts_from(const Cells& cells, std::size_t first) {
  return !cells.empty() && std::ranges::all_of(cells, [&](std::string_view cell) {
    return cell == std::to_string(first++);
  });
}

bool is_numbering(const Cells& cells) {
  return counts_from(cells, 0) || counts_from(cells, 1);
}

bool are_words(const Cells& cells) {
  return !cells.empty() && std::ranges::all_of(cells, is_word);
}

/// The empty columns to the left of a table.
std::size_t indentation(Rows rows) {
  std::size_t least = rows.front().cells.size();
  for (const Row& row : rows) {
    const auto filled = std::ranges::find_if_not(row.cells, &std::string::empty);
    least = std::min<std::size_t>(least, filled - row.cells.begin());
  }
  return least;
}

/// Whether `row` is a title or a header of names, given a row of the matrix.
bool is_heading(const Row& row, const Row& data) {
  const auto words = std::ranges::count_if(row.cells, is_word);
  const auto numbers = std::ranges::count_if(row.cells, is_number);
  if (numbers == 0) {
    return words > 0;
  }
  // "Table 3" is a title, unless it could be a row of the matrix.
  return words >= numbers && row.filled_width() != data.filled_width() &&
         row.cells.size() != data.cells.size();
}

/// Whether the first row numbers the columns, as pandas does, and has no cell above the labels.
bool has_numeric_header(Rows rows, std::size_t left) {
  if (rows.size() < 2) {
    return false;
  }
  const Cells labels = column_of(rows.subspan(1), left);
  if (cell_at(rows[0], left).empty()) {
    const Cells names = cells_from(rows[0], left + 1);
    return are_words(labels) || counts_from(names, 0) ||
           (is_numbering(names) && is_numbering(labels));
  }
  return rows[0].filled_width() + 1 == rows[1].filled_width() &&
         counts_from(cells_from(rows[0], left), 0) && (are_words(labels) || counts_from(labels, 0));
}

/// Where empty cells are zeros, ",1,2" may be data. A 0 that is written out beside one is not.
bool has_pandas_frame(Rows rows) {
  return cell_at(rows[0], 0).empty() && counts_from(cells_from(rows[0], 1), 0) &&
         has_numeric_header(rows, 0);
}

std::size_t count_headings(Rows rows, std::size_t left, bool empty_as_zero) {
  std::size_t count = 0;
  while (count + 1 < rows.size() && is_heading(rows[count], rows.back())) {
    ++count;
  }
  const Rows rest = rows.subspan(count);
  if (empty_as_zero) {
    return count + (has_pandas_frame(rest) ? 1 : 0);
  }
  return count + (has_numeric_header(rest, std::max(left, indentation(rest))) ? 1 : 0);
}

/// Whether the column `left` of `body` holds labels. `header` is the row above it, if any.
bool has_labels(const Row* header, Rows body, std::size_t left) {
  const Cells labels = column_of(body, left);
  const std::size_t width = std::ranges::max_element(body, {}, &Row::filled_width)->filled_width();
  if (width < left + 2) {
    return false;
  }
  if (header == nullptr) {
    return body.size() > 1 && are_words(labels);
  }
  if (are_words(labels)) {
    return true;
  }
  const std::string corner = lower_case(cell_at(*header, left));
  // The last columns may be empty.
  if (header->filled_width() >= width && header->filled_width() <= body.front().cells.size()) {
    constexpr std::array index_names = {"#", "id", "index", "no", "no.", "row", "unnamed: 0"};
    const bool names_index = std::ranges::find(index_names, corner) != index_names.end();
    // A title may stand in any one cell.
    const bool names_all =
        std::ranges::none_of(cells_from(*header, left + 1), &std::string_view::empty);
    return (corner.empty() && names_all) || (names_index && is_numbering(labels));
  }
  // R and pandas print no cell above the labels. A title of that many words must not pass for it.
  const Cells names = cells_from(*header, left);
  return header->filled_width() + 1 == width && is_numbering(labels) &&
         (counts_from(names, 0) || corner == "v1");
}

std::string quote_row(const Row& row) {
  return excerpt(trim(row.joined(' ')));
}

std::string without_digits(std::string_view label) {
  std::string stem(label);
  std::erase_if(stem, is_digit);
  return stem;
}

std::size_t count_final_numbers(const Row& row) {
  const Cells cells = cells_from(row, 0);
  return std::find_if_not(cells.rbegin(), cells.rend(), is_number) - cells.rbegin();
}

/// "Table 3".
bool is_caption(const Row& row) {
  return row.filled_width() == 2 &&
         is_among(lower_case(row.cells[0]), "table matrix vector figure example exercise problem");
}

/// Whether a row that looks like a title may as well belong to the matrix: "New York 7" above
/// "Boston 5", "b = 1" above "2", or "x1," above "x2,5".
bool may_be_labelled_row(const Row& row, Rows body, bool follows_its_like) {
  const std::size_t left = indentation(body);
  const std::string_view label = cell_at(body.back(), left);
  if (is_word(label) && row.filled_width() == left + 1 && row.cells.size() > left + 1) {
    const std::string stem = without_digits(row.cells[left]);
    return stem == without_digits(label) || (stem.size() == 1 && label.size() == 1);
  }
  const std::size_t numbers = count_final_numbers(row);
  const bool is_like_data = numbers > 0 && numbers == count_final_numbers(body.back());
  return is_like_data && numbers < row.filled_width() && !is_caption(row) &&
         (is_word(label) || follows_its_like || row.joined(' ').find('=') != std::string::npos);
}

void check_headings(Rows headings, Rows body) {
  const auto refuse_row = [&](const Row& row, std::size_t skipped) {
    refuse(Place{row.line}, ": ", quote_row(row), " is ambiguous: if it is a title, pass ",
           "--skip-rows ", skipped, "; if it is a row of the matrix, give every row the same ",
           "number of cells and pass --skip-rows ", &row - headings.data());
  };
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const std::string title(trim(headings[k].joined(' ')));
    if (title.find('=') != title.npos &&
        (title.ends_with(" -") || title.ends_with("=-") || title.ends_with(" *"))) {
      refuse(Place{headings[k].line}, ": ", excerpt(title),
             " ends with an operator, which would change the matrix");
    }
    const bool follows_its_like = k > 0 && count_final_numbers(headings[k - 1]) > 0;
    if (may_be_labelled_row(headings[k], body, follows_its_like)) {
      refuse_row(headings[k], headings.size());
    }
  }
  if (is_caption(body.front()) && is_word(cell_at(body.back(), 0)) && !is_caption(body.back())) {
    refuse_row(body.front(), headings.size() + 1);
  }
}

/// In "Row 1 5" and "Row 2 7", the label may or may not end at the first space.
void check_numbered_labels(Rows body, std::size_t left) {
  const Cells labels = column_of(body, left);
  if (body.size() > 1 && body.front().filled_width() > left + 2 &&
      std::ranges::count(labels, labels.front()) == std::ssize(labels) &&
      is_numbering(column_of(body, left + 1))) {
    refuse("column ", left + 2, " is ambiguous: if it numbers the labels ", excerpt(labels.front()),
           ", pass --skip-columns ", left + 2, ", and otherwise --skip-columns ", left + 1);
  }
}

/// In hexadecimal, "a7" is no word. The 0x says so to all that follows.
void mark_hexadecimal(Table& table) {
  for (Row& row : table.rows) {
    for (std::string& cell : row.cells) {
      cell.insert(0, is_hexadecimal(cell) && !is_digits(cell) ? "0x" : "");
    }
  }
}

void note_possible_total(const Row& last, std::size_t left, const Notify& notify) {
  constexpr std::array names = {"total", "totals", "grand total", "sum", "summe", "all", "合計"};
  if (std::ranges::find(names, lower_case(cell_at(last, left))) != names.end()) {
    notify(concat(Place{last.line}, ": ", quote_row(last),
                  " is read as a row of the matrix; if it is not one, put # before it"));
  }
}

/// pandas writes "0,1,2" above a matrix whose columns have no names. It may as well be data.
void note_possible_header(Rows body, const Notify& notify) {
  const Cells first = cells_from(body.front(), 0);
  if (first.size() > 1 && counts_from(first, 0) && body.size() > 1 &&
      (first.size() > 2 || body.size() == first.size() + 1)) {
    notify(concat(Place{body.front().line}, ": ", quote_row(body.front()),
                  " is read as a row of the matrix; if it is a header, pass --skip-rows 1"));
  }
}

/// R and pandas print names above all columns but that of the row numbers. They may be a title.
void note_possible_labels(const Row& header, Rows body, std::size_t left, const Notify& notify) {
  if (header.filled_width() + 1 == body.front().filled_width() && body.size() > 1 &&
      is_numbering(column_of(body, left))) {
    notify(concat("column ", left + 1, " is read as a column of the matrix; if it numbers the ",
                  "rows, pass --skip-columns ", left + 1));
  }
}

}  // namespace

bool is_word(std::string_view cell) {
  const auto is_wordy = [](char c) { return is_letter(c) || !is_ascii(c); };
  if (cell.empty() || is_number(cell) || is_unsupported_value(cell)) {
    return false;
  }
  if (!is_digit(cell.front()) && !is_one_of(cell.front(), "+-.")) {
    return cell == "#" || std::ranges::any_of(cell, is_wordy);
  }
  const auto are_letters = [&](char a, char b) { return is_wordy(a) && is_wordy(b); };
  return !cell.starts_with("0x") && std::ranges::adjacent_find(cell, are_letters) != cell.end();
}

Table strip_margins(Table table, const Source& source) {
  const ReadOptions& options = source.options;
  const Notify& notify = source.notify;
  const Rows rows = table.rows;
  if (rows.empty()) {
    return table;
  }
  if (options.base == 16) {
    mark_hexadecimal(table);
  }
  check_hexadecimal_words(table, source);
  const std::size_t top = options.skip_rows
                              ? std::min(*options.skip_rows, rows.size())
                              : count_headings(rows, indentation(rows), options.empty_as_zero);
  const Rows body = rows.subspan(top);
  if (body.empty()) {
    return {};
  }
  if (!options.skip_rows) {
    check_headings(rows.first(top), body);
    for (const Row& row : rows.first(top)) {
      notify(concat(Place{row.line}, ": skipped ", quote_row(row), " as a title or header"));
    }
    if (top == 0) {
      note_possible_header(body, notify);
    }
  }
  const Row* const header = top > 0 ? &rows[top - 1] : nullptr;
  const std::size_t left = options.empty_as_zero ? 0 : indentation(body);
  table.first_column = options.skip_columns.value_or(left);
  if (!options.skip_columns && has_labels(header, body, left)) {
    if (table.delimiter == ' ') {
      check_numbered_labels(body, left);
    }
    table.first_column = left + 1;
    notify(concat("skipped column ", left + 1, ", which begins with ",
                  excerpt(cell_at(body.front(), left)), ", as labels"));
    note_possible_total(body.back(), left, notify);
  } else if (!options.skip_columns && header != nullptr) {
    // pandas prints the name of its index on a line of its own.
    const bool names_index = top > 1 && header->filled_width() == 1 && body[0].filled_width() > 2;
    note_possible_labels(names_index ? rows[top - 2] : *header, body, left, notify);
  }
  if (header != nullptr && header->cells.size() == body.front().cells.size()) {
    table.least_width = header->filled_width();
  }
  table.rows_above = top;
  table.rows.erase(table.rows.begin(), table.rows.begin() + top);
  return table;
}

}  // namespace residua::io::detail
