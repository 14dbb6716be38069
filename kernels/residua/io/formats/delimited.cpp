#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "residua/io/detail/text.hpp"
#include "residua/io/formats/formats.hpp"
#include "residua/io/table/digit_rows.hpp"
#include "residua/io/table/margins.hpp"
#include "residua/io/table/size_prefix.hpp"
#include "text/csv.hpp"
#include "text/notation.hpp"

namespace residua::io::detail {
namespace {

/// The last lines, which are the least likely to be titles.
std::span<const Line> sample_of(std::span<const Line> lines) {
  constexpr std::size_t max_lines = 50;
  constexpr std::size_t enough_bytes = 1 << 16;
  std::size_t count = 0;
  for (std::size_t bytes = 0; count < std::min(lines.size(), max_lines) && bytes < enough_bytes;) {
    bytes += lines[lines.size() - ++count].text.size();
  }
  return lines.last(count);
}

bool has_label(const Row& row) {
  return !row.cells.empty() && is_word(row.cells.front());
}

/// Whether the row holds values, and nothing else but a label. A row with a label counts only if
/// the last row is like it: "Table 3" is a title. A dash stands for a missing value.
bool is_data(const Row& row, const Row& last) {
  std::span<const std::string> cells(row.cells.data(), row.filled_width());
  if (has_label(row) && has_label(last) && cells.size() == last.filled_width()) {
    cells = cells.subspan(1);
  }
  return !cells.empty() && std::ranges::all_of(cells, [](const std::string& cell) {
    return cell.empty() || cell == "-" || is_number(cell) || is_unsupported_value(cell);
  });
}

/// The delimiter that gives the most rows of data. Among equals it is the first that splits them.
char detect_delimiter(std::span<const Line> lines, const ReadOptions& options) {
  char best = ' ';
  std::tuple<std::size_t, bool, bool> best_score{0, false, false};
  for (const char delimiter : std::string_view(options.decimal == ',' ? "\t;| " : "\t;|, ")) {
    std::size_t data_rows = 0;
    bool splits_data = false;
    bool splits_any = false;
    std::vector<Row> rows = split_csv(sample_of(lines), delimiter).rows;
    while (rows.size() > 1 && rows.back().filled_width() == 0) {
      rows.pop_back();
    }
    for (const Row& row : rows) {
      const bool is_split = row.cells.size() > 1;
      const bool is_data_row = is_data(row, rows.back());
      data_rows += is_data_row ? 1 : 0;
      splits_data |= is_data_row && is_split;
      splits_any |= is_split;
    }
    if (const std::tuple score{data_rows, splits_data, splits_any}; score > best_score) {
      best = delimiter;
      best_score = score;
    }
  }
  return best;
}

/// Excel's first line "sep=;".
std::optional<char> declared_delimiter(const Line& line) {
  std::string_view text = line.text;
  take_one_of(text, "\"");
  const bool is_declared =
      text.size() >= 5 && lower_case(text.substr(0, 4)) == "sep=" && is_one_of(text[4], ",;|\t ");
  return is_declared ? std::optional(text[4]) : std::nullopt;
}

/// A line such as "---|---" under a header.
bool is_rule(const Row& row) {
  return row.filled_width() > 0 && std::ranges::all_of(row.cells, [](const std::string& cell) {
           return cell.empty() ||
                  (cell.size() >= 3 && cell.find_first_not_of("-=:+ ") == cell.npos &&
                   cell.find_first_of("-=") != cell.npos);
         });
}

/// A spreadsheet saves a comment that holds a delimiter in quotes.
bool is_quoted_comment(const Row& row) {
  return row.filled_width() == 1 && row.cells[0].starts_with('#') &&
         !is_spreadsheet_error(row.cells[0]);
}

/// Unquoted commas separate cells. This speaks up where they may group thousands instead.
void check_commas(const Table& table, const Notify& notify) {
  constexpr std::string_view advice =
      "; --delimiter comma confirms that, and --delimiter space --decimal point (or comma) reads "
      "one number";
  for (const Row& row : table.rows) {
    for (std::size_t j = 1; j < row.cells.size(); ++j) {
      if (row.cells[j].starts_with('0') && row.cells[j].size() >= 3 &&
          is_digits(row.cells[j - 1].substr(row.cells[j - 1].starts_with('-') ? 1 : 0)) &&
          may_group_by_commas(row.cells[j - 1] + ',' + row.cells[j])) {
        refuse(Place{row.line, j}, ": ", excerpt(row.cells[j - 1] + ',' + row.cells[j]),
               " is ambiguous: it may be two entries", advice);
      }
    }
  }
  const auto is_one_number = [](const Row& row) { return may_group_by_commas(row.joined(',')); };
  // A wider matrix of three-digit entries is more likely just that.
  const auto is_telling = [](const Row& row) {
    return row.cells.size() == 2 || row.cells[0].size() < 3;
  };
  if (std::ranges::all_of(table.rows, is_one_number) &&
      std::ranges::any_of(table.rows, is_telling)) {
    const Row& row = table.rows.front();
    notify(concat(Place{row.line}, ": ", excerpt(row.joined(',')), " is read as ", row.cells.size(),
                  " entries", advice));
  }
}

/// In "1,2;3,4" the semicolon may end a row, as it does within brackets.
void check_semicolons(const Table& table, const Notify& notify) {
  const auto has_comma = [](std::string_view cell) { return cell.find(',') != cell.npos; };
  const auto is_narrow = [](const Row& row) { return row.filled_width() == 1; };
  const bool is_vector = table.rows.size() == 1 || std::ranges::all_of(table.rows, is_narrow);
  if (is_vector && !table.rows.empty() && std::ranges::any_of(table.rows[0].cells, has_comma)) {
    notify(concat(Place{table.rows[0].line}, ": semicolons are read as separating entries; ",
                  "--delimiter semicolon confirms that, and within [ ] they end rows"));
  }
}

/// MATLAB's display rounds, takes out a common factor, and breaks wide matrices into blocks.
void check_matlab_display(std::span<const Line> lines) {
  for (const Line& line : lines) {
    const std::string_view text = trim(line.text);
    const bool is_factor =
        text.ends_with('*') && is_plain_number(trim(text.substr(0, text.size() - 1)));
    if (is_factor || (text.starts_with("Columns 1 through ") && is_digits(text.substr(18)))) {
      refuse(Place{line.number}, ": ", excerpt(text), " shows that MATLAB has scaled or split the ",
             "matrix for display; write it with mat2str or writematrix");
    }
  }
}

/// Spaces were taken for the delimiter, but a spreadsheet may have put them within its cells.
void check_tabs(std::span<const Line> lines, const Notify& notify) {
  const auto has_tab = [](const Line& line) {
    return trim(line.text).find('\t') != line.text.npos;
  };
  if (std::ranges::none_of(lines, has_tab)) {
    return;
  }
  const std::vector<Row> rows = split_csv(lines, '\t').rows;
  std::string doubt;
  for (const Row& row : rows) {
    for (std::size_t j = 0; j < row.cells.size(); ++j) {
      const std::vector<std::string_view> words = split_words(row.cells[j]);
      if (words.size() < 2 || !std::ranges::all_of(words, is_number)) {
        continue;
      }
      const std::string cell = concat(Place{row.line, j + 1}, ": ", excerpt(row.cells[j]));
      if (is_mixed_fraction(row.cells[j])) {
        refuse(cell, " is ambiguous between tabs: write a mixed fraction as one, such as 3/2, or ",
               "pass --delimiter space for two entries");
      }
      if (doubt.empty() && row.cells.size() > 1 && has_tab(lines.back())) {
        doubt = concat(cell, " is read as ", words.size(), " entries, though tabs are around it; ",
                       "--delimiter space confirms that");
      }
    }
  }
  if (!doubt.empty()) {
    notify(doubt);
  }
}

/// The offset of the end of each word.
std::vector<std::size_t> word_ends(std::string_view line) {
  std::vector<std::size_t> ends;
  for (const std::string_view word : split_words(line)) {
    ends.push_back(word.data() + word.size() - line.data());
  }
  return ends;
}

/// R and pandas align the names of a data frame's columns to the right, and leave the space above
/// its index blank. This gives that space a cell, which marks the column below as labels.
void add_blank_corner(Table& table, std::span<const Line> lines) {
  if (table.rows.size() < 2 || table.rows[0].line != lines[0].number ||
      table.rows[0].cells.size() + 1 != table.rows[1].cells.size() ||
      !std::ranges::all_of(table.rows[0].cells, is_word)) {
    return;
  }
  const std::vector<std::size_t> names = word_ends(lines[0].text);
  const std::vector<std::size_t> cells = word_ends(lines[1].text);
  // One word may be a title that is aligned by chance.
  const auto counts_rows = [&](std::size_t first) {
    return std::all_of(table.rows.begin() + 1, table.rows.end(),
                       [&](const Row& row) { return row.cells[0] == std::to_string(first++); });
  };
  if (std::ranges::equal(names, std::span(cells).subspan(1)) &&
      lines[0].text.find_first_not_of(' ') > cells[0] &&
      (names.size() > 1 || counts_rows(0) || counts_rows(1))) {
    table.rows[0].cells.emplace(table.rows[0].cells.begin());
  }
}

/// Splits lines into cells, at the delimiter that is given, declared by a line "sep=;" or
/// detected. Leaves out blank rows and rules.
Table split_delimited(std::span<const Line> lines, const ReadOptions& options,
                      const Notify& notify) {
  check_matlab_display(lines);
  const std::optional<char> declared = declared_delimiter(lines.front());
  lines = lines.subspan(declared ? 1 : 0);
  const std::optional<char> given = options.delimiter ? options.delimiter : declared;
  const char delimiter = given ? *given : detect_delimiter(lines, options);
  CsvRows csv = split_csv(lines, delimiter);
  if (csv.unclosed_line) {
    refuse(Place{*csv.unclosed_line}, ": a quote is opened and never closed");
  }
  std::erase_if(csv.rows, [&](const Row& row) {
    return (row.filled_width() == 0 && !options.empty_as_zero) || is_rule(row) ||
           is_quoted_comment(row);
  });
  Table table{.rows = std::move(csv.rows), .delimiter = delimiter};
  if (delimiter == ',' && !given) {
    check_commas(table, notify);
  }
  if (delimiter == ';' && !given && !options.decimal) {
    check_semicolons(table, notify);
  }
  if (delimiter == ' ' && !given) {
    check_tabs(lines, notify);
    if (!options.skip_rows && !options.skip_columns) {
      add_blank_corner(table, lines);
    }
  }
  return table;
}

}  // namespace

RationalMatrix read_delimited(const Source& source) {
  const bool has_no_delimiter = source.options.delimiter == '\0';
  Table table = has_no_delimiter ? split_digits(source.lines)
                                 : split_delimited(source.lines, source.options, source.notify);
  table = strip_margins(std::move(table), source);
  if (!has_no_delimiter && !table.rows.empty()) {
    take_size_prefix(table, source);
  }
  note_blocks(table, source.notify);
  table.is_flat = table.rows.size() == 1;
  return to_matrix(std::move(table), source);
}

}  // namespace residua::io::detail
