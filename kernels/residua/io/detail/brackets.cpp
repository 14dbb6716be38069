#include "residua/io/detail/brackets.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "residua/io/detail/layout.hpp"

namespace residua::io::detail {
namespace {

/// `line` from its first bracket on, if that opens a matrix. A name and calls may precede it, as
/// in "A = np.array([[1, 2],".
std::optional<std::string_view> from_opening(std::string_view line) {
  const std::string_view before =
      trim(take_while(line, [](char c) { return !is_one_of(c, "[{"); }));
  const bool is_introduced = before.empty() || is_one_of(before.back(), "=(") ||
                             before.ends_with("(QQ,") || before.ends_with("(ZZ,");
  if (line.empty() || !is_introduced) {
    return std::nullopt;
  }
  // "[m]" and "[Sheet 1]" are parts of headers.
  std::string_view inside = trim(line.substr(1));
  const bool is_quoted = take_one_of(inside, "\"'");
  const std::string_view first = take_while(inside, [](char c) { return !is_one_of(c, " ,;]"); });
  const bool is_name = is_word(first) && first.find_first_of("([{") == first.npos;
  return !is_name || (is_quoted && line.front() == '{') ? std::optional(line) : std::nullopt;
}

/// The index of the line that opens the matrix. Only titles may precede it.
std::optional<std::size_t> opening_line(std::span<const Line> lines) {
  for (std::size_t k = 0; k < lines.size(); ++k) {
    if (from_opening(lines[k].text)) {
      return k;
    }
    if (!is_word(trim(lines[k].text)) && !trim(lines[k].text).ends_with('=')) {
      break;
    }
  }
  return std::nullopt;
}

/// "Fraction(1, 2)" as "1/2" and "np.int64(3)" as "3"; anything else as it is.
std::string unwrap(std::string_view token) {
  constexpr std::array<std::string_view, 8> wrappers = {"Fraction(", "Rational(",  "mpq(",
                                                        "mpz(",      "Decimal(",   "np.int64(",
                                                        "np.int32(", "np.float64("};
  const auto wraps = [&](std::string_view name) { return token.starts_with(name); };
  std::string value(token);
  if (token.ends_with(')') && std::ranges::any_of(wrappers, wraps)) {
    value.erase(0, value.find('('));
    std::erase_if(value, [](char c) { return is_one_of(c, "()' "); });
    std::ranges::replace(value, ',', '/');
  }
  return value;
}

/// Reads one of three shapes: rows within a bracket, "[[1, 2], [3, 4]]"; rows that follow each
/// other, "[1 2] [3 4]"; or one bracket whose rows end at semicolons and line ends, "[1 2; 3 4]".
class BracketScanner {
 public:
  void scan(const Line& line) {
    line_ = line.number;
    std::string_view rest = trim(line.text);
    for (; !rest.empty(); take_while(rest, is_space)) {
      if (depth_ > 0 || is_one_of(rest.front(), "[{")) {
        take_inside(rest);
      } else {
        take_outside(rest);
      }
    }
    if (depth_ == 1 && !cells_.empty() && !continues_) {
      if (after_comma_) {
        fail("a row that ends with a comma may or may not go on; end rows with ; or bracket each");
      }
      end_row();
    }
    continues_ = false;
  }

  Table finish() && {
    if (depth_ != 0) {
      fail("the input ends before the bracket is closed");
    }
    return std::move(table_);
  }

 private:
  [[noreturn]] void fail(std::string_view reason) const { refuse(Place{line_}, ": ", reason); }

  /// Removes what may follow a closing bracket.
  void take_outside(std::string_view& rest) {
    if (rest.starts_with("dtype=") || rest.starts_with("shape=")) {
      rest = {};
    } else if (take_one_of(rest, "~'")) {
      transpose();
    } else if (!take_one_of(rest, "),;")) {
      fail(concat(excerpt(rest), " follows the closing bracket"));
    }
  }

  void take_inside(std::string_view& rest) {
    if (take_one_of(rest, "[{")) {
      open();
    } else if (take_one_of(rest, "]}")) {
      close();
    } else if (take_one_of(rest, ";")) {
      end_row();
    } else if (take_one_of(rest, ",")) {
      // Two commas enclose an empty cell.
      if (after_comma_ || (cells_.empty() && (depth_ == 2 || !is_nested_))) {
        add_cell("");
      }
      after_comma_ = !cells_.empty();
    } else if (rest == "..." && !cells_.empty() && depth_ == 1) {
      continues_ = true;  // MATLAB's mark for a row that goes on.
      rest = {};
    } else {
      add_cell(take_token(rest));
    }
  }

  std::string take_token(std::string_view& rest) const {
    if (const char quote = rest.front(); take_one_of(rest, "\"'")) {
      const std::string_view token = take_while(rest, [&](char c) { return c != quote; });
      if (!take_one_of(rest, {&quote, 1})) {
        fail("a quote is opened and never closed");
      }
      return std::string(trim(token));
    }
    bool in_call = false;
    const auto is_inside = [&](char c) {
      in_call = c == '(' || (in_call && c != ')');
      return in_call || !is_one_of(c, " \t,;[]{}");
    };
    std::string token = unwrap(take_while(rest, is_inside));
    // PARI/GP prints a space before an exponent.
    if (rest.starts_with(" E") && token.find('.') != token.npos) {
      rest.remove_prefix(1);
      token += take_while(rest, is_inside);
    }
    return token;
  }

  void open() {
    if (is_complete_) {
      fail("a second matrix begins here, but a file holds one");
    }
    if (depth_ == 2) {
      fail("the brackets are nested deeper than the limit of 2, which a matrix needs");
    }
    if (depth_ == 1 && (!cells_.empty() || (!is_nested_ && !table_.rows.empty()))) {
      fail("a bracket opens among the entries of a row");
    }
    is_nested_ = ++depth_ == 2;
  }

  void close() {
    if (depth_ == 2 && cells_.empty()) {
      fail("a row is empty");
    }
    end_row();
    ++groups_;
    is_complete_ = --depth_ == 0 && (is_nested_ || table_.rows.size() != groups_);
  }

  void add_cell(std::string cell) {
    if (is_nested_ && depth_ == 1) {
      fail(concat(excerpt(cell), " stands between the rows; was the matrix printed in full?"));
    }
    row_line_ = cells_.empty() ? line_ : row_line_;
    cells_.push_back(std::move(cell));
    after_comma_ = false;
  }

  void end_row() {
    if (!cells_.empty()) {
      table_.rows.push_back({row_line_, std::exchange(cells_, {})});
    }
    after_comma_ = false;
  }

  /// PARI/GP and MATLAB write a column as a transposed row.
  void transpose() {
    if (table_.rows.size() != 1 || is_complete_) {
      fail("only a single row can be transposed");
    }
    Row row = std::move(table_.rows.front());
    table_.rows.clear();
    for (std::string& cell : row.cells) {
      table_.rows.push_back({row.line, {std::move(cell)}});
    }
    is_complete_ = true;
  }

  Table table_;
  std::vector<std::string> cells_;
  std::size_t line_ = 0;
  std::size_t row_line_ = 0;
  std::size_t groups_ = 0;
  int depth_ = 0;
  bool is_nested_ = false;
  bool is_complete_ = false;
  bool after_comma_ = false;
  bool continues_ = false;
};

/// Strips {KEY: and } from around the lines, which is how the calculator writes JSON. Says whether
/// they were there.
bool unwrap_json_object(std::vector<Line>& lines, std::string_view key) {
  std::vector<Line> inner = lines;
  auto line = inner.begin();
  for (const std::string_view token : std::array<std::string_view, 3>{"{", key, ":"}) {
    while (line != inner.end() && (line->text = trim(line->text)).empty()) {
      ++line;
    }
    if (line == inner.end() || !line->text.starts_with(token)) {
      return false;
    }
    line->text.remove_prefix(token.size());
  }
  std::string_view& last = inner.back().text;
  last = trim(last);
  if (!last.ends_with('}')) {
    return false;
  }
  last.remove_suffix(1);
  lines = std::move(inner);
  return true;
}

}  // namespace

bool is_bracketed(std::span<const Line> lines) {
  return opening_line(lines).has_value();
}

Table split_bracketed(std::span<const Line> lines, const Notify& notify) {
  const std::size_t first = opening_line(lines).value();
  for (const Line& title : lines.first(first)) {
    notify(concat(Place{title.number}, ": skipped ", excerpt(trim(title.text)), " as a title"));
  }
  std::vector<Line> body(lines.begin() + first, lines.end());
  body.front().text = from_opening(body.front().text).value();
  if (!unwrap_json_object(body, "\"matrix\"") && unwrap_json_object(body, "\"value\"")) {
    body.insert(body.begin(), {body.front().number, "["});
    body.push_back({body.back().number, "]"});
  }
  BracketScanner scanner;
  for (const Line& line : body) {
    scanner.scan(line);
  }
  return std::move(scanner).finish();
}

}  // namespace residua::io::detail
