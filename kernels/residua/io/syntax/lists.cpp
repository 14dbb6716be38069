#include "residua/io/syntax/lists.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "residua/io/syntax/scalars.hpp"
#include "text/notation.hpp"

namespace residua::io::detail {
namespace {

constexpr std::string_view openings = "[{(";
constexpr std::string_view closings = "]})";

bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

class ListReader {
 public:
  ListReader(Scanner& scanner, const Notify& notify) : scanner_(scanner), notify_(notify) {}

  List read() && {
    const std::string_view closing = open();
    skip_line_ends();
    list_.is_nested = scanner_.at_one_of(openings);
    if (list_.is_nested) {
      read_rows(closing);
    } else {
      read_cells(closing);
      list_.table.is_flat = list_.table.rows.size() == 1;
    }
    return std::move(list_);
  }

 private:
  /// Takes an opening bracket, and returns its counterpart.
  std::string_view open() {
    const std::size_t kind = openings.find(scanner_.rest.front());
    scanner_.rest.remove_prefix(1);
    return closings.substr(kind, 1);
  }

  /// MATLAB's "..." at the end of a line, or its comment there.
  bool take_line_end(std::string_view mark) {
    std::string_view rest = scanner_.rest;
    take_while(rest, is_blank);
    if (!take_prefix(rest, mark)) {
      return false;
    }
    const std::string_view after = trim(take_while(rest, [](char c) { return c != '\n'; }));
    if (mark == "..." && !after.empty() && !after.starts_with('%')) {
      return false;
    }
    scanner_.rest = rest;
    return true;
  }

  /// After an opening bracket or a semicolon, neither mark can be an operator or an omission.
  void skip_line_ends() {
    if (!take_line_end("...")) {
      take_line_end("%");
    }
  }

  void read_rows(std::string_view closing) {
    while (!scanner_.at_end() && !scanner_.at_one_of(closings)) {
      if (!scanner_.at_one_of(openings)) {
        scanner_.fail(excerpt(scanner_.line_ahead()),
                      " stands between the rows; was the matrix printed in full?");
      }
      const bool has_commas = read_cells(open());
      take_while(scanner_.rest, is_blank);
      if (has_commas && scanner_.rest.starts_with('[')) {
        note_once(
            "lists with only a space between them are read as rows; in Julia they are columns");
      }
      if (scanner_.take(";")) {
        skip_line_ends();
      } else {
        scanner_.take(",");
      }
    }
    scanner_.expect(closing);
  }

  /// Reads up to and with the closing bracket. Says whether there was a comma.
  bool read_cells(std::string_view closing) {
    const std::size_t rows_before = list_.table.rows.size();
    has_comma_ = false;
    std::string_view& rest = scanner_.rest;
    for (take_while(rest, is_blank); !rest.empty() && !is_one_of(rest.front(), closings);
         take_while(rest, is_blank)) {
      take_next(closing);
    }
    scanner_.expect(closing);
    if (closing == ")" && !has_comma_ && cells_.size() == 1 && is_number(cells_[0]) &&
        list_.table.rows.size() == rows_before) {
      scanner_.fail(excerpt("(" + cells_[0] + ")"), " is ambiguous: write it without parentheses, ",
                    "with a minus sign, or as a row in [ ]");
    }
    end_row();
    if (list_.is_nested && list_.table.rows.size() == rows_before) {
      scanner_.fail("a row is empty");
    }
    return has_comma_;
  }

  void take_next(std::string_view closing) {
    std::string_view& rest = scanner_.rest;
    if (rest.front() == '\n') {
      end_line(closing);
      rest.remove_prefix(1);
    } else if (take_one_of(rest, ";")) {
      take_semicolon(closing);
    } else if (take_one_of(rest, ",")) {
      // Two commas enclose an empty cell.
      if (after_comma_ || cells_.empty()) {
        add_cell("");
      }
      after_comma_ = has_comma_ = row_has_comma_ = true;
    } else if (is_one_of(rest.front(), "[{") || (cells_.empty() && rest.front() == '(')) {
      scanner_.fail(list_.is_nested && cells_.empty()
                        ? "the brackets are nested deeper than the limit of 2, which a matrix needs"
                        : "a bracket opens among the entries of a row");
    } else if (!list_.is_nested && !cells_.empty() && take_line_end("...")) {
      take_one_of(rest, "\n");
    } else if (list_.is_nested || rest.front() != '%' || !take_matlab_comment(scanner_)) {
      row_has_gap_ |= !cells_.empty() && !after_comma_;
      add_cell(take_scalar(scanner_));
    }
  }

  /// NumPy wraps a long row within its brackets.
  void end_line(std::string_view closing) {
    if (list_.is_nested) {
      return;
    }
    if (!after_comma_) {
      end_row();
    } else if (!trim(scanner_.rest).starts_with(closing) && !list_.wrapped_line) {
      list_.wrapped_line = scanner_.line();
    }
  }

  void take_semicolon(std::string_view closing) {
    if (list_.is_nested) {
      scanner_.fail("a ; within the brackets of a row makes it a block or a column; write one row");
    }
    if (take_one_of(scanner_.rest, ";") && !trim(scanner_.rest).starts_with(closing)) {
      scanner_.fail("\";;\" begins a new column in Julia; write the matrix row by row");
    }
    end_row();
    skip_line_ends();
  }

  void add_cell(std::string cell) {
    if (list_.is_nested && cell.find("//") != cell.npos && is_number(cell)) {
      note_once(excerpt(cell) + " is read as a fraction, as in Julia; Python would round it down");
    }
    row_line_ = cells_.empty() ? scanner_.line() : row_line_;
    cells_.push_back(std::move(cell));
    after_comma_ = false;
  }

  void end_row() {
    if (row_has_comma_ && row_has_gap_ && std::ranges::all_of(cells_, is_number)) {
      constexpr std::string_view doubt =
          "this row has commas between some entries and only spaces between others";
      if (list_.is_nested) {
        refuse(Place{row_line_}, ": ", doubt, "; write each entry as one number, such as 3/2");
      }
      note_once(concat(doubt, "; both are read as separating entries, as in MATLAB"));
    }
    if (!cells_.empty()) {
      list_.table.rows.push_back({row_line_, std::exchange(cells_, {})});
    }
    after_comma_ = row_has_comma_ = row_has_gap_ = false;
  }

  void note_once(const std::string& notice) {
    const std::string_view end = std::string_view(notice).substr(notice.rfind(';'));
    if (std::ranges::find(noted_, end) == noted_.end()) {
      noted_.emplace_back(end);
      notify_(concat(Place{scanner_.line()}, ": ", notice));
    }
  }

  Scanner& scanner_;
  const Notify& notify_;
  List list_;
  std::vector<std::string> cells_;
  /// The last clause of each notice so far, which tells its kind.
  std::vector<std::string> noted_;
  std::size_t row_line_ = 0;
  bool has_comma_ = false;
  bool after_comma_ = false;
  bool row_has_comma_ = false;
  bool row_has_gap_ = false;
};

}  // namespace

void List::append(List other) {
  std::ranges::move(other.table.rows, std::back_inserter(table.rows));
  table.is_flat = false;
  wrapped_line = wrapped_line ? wrapped_line : other.wrapped_line;
}

bool take_matlab_comment(Scanner& scanner) {
  const std::string_view line = scanner.line_ahead();
  std::string_view rest = trim(line);
  if (!take_one_of(rest, "%")) {
    return false;
  }
  rest = trim(rest);
  constexpr std::size_t least_letters = 2;
  const bool is_comment =
      take_while(rest, is_letter).size() >= least_letters && !rest.starts_with('(');
  scanner.rest.remove_prefix(is_comment ? line.size() : 0);
  return is_comment;
}

List read_list(Scanner& scanner, const Notify& notify) {
  return ListReader(scanner, notify).read();
}

}  // namespace residua::io::detail
