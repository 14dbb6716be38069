#include <algorithm>
#include <initializer_list>
#include <string>
#include <utility>

#include "residua/io/formats/formats.hpp"
#include "residua/io/syntax/lead_in.hpp"
#include "residua/io/table/table.hpp"

namespace residua::io::detail {
namespace {

constexpr std::string_view matrices =
    "matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix psmallmatrix bsmallmatrix array";
constexpr std::string_view displays = "equation align displaymath math gather";

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != text.npos;
}

bool is_latex(std::span<const Line> lines) {
  return std::ranges::any_of(lines, [](const Line& line) {
    return has(line.text, "\\") &&
           (has(line.text, "\\begin{") || (has(line.text, " & ") && has(line.text, "\\\\")));
  });
}

std::vector<Line> without_comments(std::span<const Line> lines) {
  std::vector<Line> result(lines.begin(), lines.end());
  for (Line& line : result) {
    const std::size_t mark = line.text.find('%');
    if (mark != line.text.npos && !line.text.substr(0, mark).ends_with('\\')) {
      line.text = line.text.substr(0, mark);
    }
  }
  return result;
}

std::string_view take_any(Scanner& scanner, std::initializer_list<std::string_view> tokens) {
  const auto found = std::ranges::find_if(tokens, [&](auto token) { return scanner.take(token); });
  return found == tokens.end() ? "" : *found;
}

/// Takes "\begin{NAME}" or "\end{NAME}" for one of `names`, starred or not, and returns NAME.
std::string_view take_environment(Scanner& scanner, std::string_view command,
                                  std::string_view names) {
  const std::string_view start = scanner.rest;
  if (scanner.take(command) && scanner.take("{")) {
    const std::string_view name = scanner.take_name();
    scanner.take("*");
    if (is_among(name, names) && scanner.take("}")) {
      return name;
    }
  }
  scanner.rest = start;
  return {};
}

void skip_math_mode(Scanner& scanner, std::string_view command) {
  const bool opens = command == "\\begin";
  while (!take_any(scanner, {"$$", "$", opens ? "\\[" : "\\]", opens ? "\\(" : "\\)"}).empty() ||
         !take_environment(scanner, command, displays).empty()) {
  }
}

/// Takes "\left(" or "\right]" and the like, and returns the bracket.
std::string_view take_bracket(Scanner& scanner, std::string_view command) {
  return scanner.take(command) ? take_any(scanner, {"(", ")", "[", "]", "\\{", "\\}", "|", "."})
                               : "";
}

/// Skips "{cc|c}", "[r]" or "[2pt]" if it stands here and holds only `letters`.
void skip_option(Scanner& scanner, std::string_view brackets, std::string_view letters) {
  std::string_view rest = scanner.rest;
  if (take_one_of(rest, brackets.substr(0, 1))) {
    const std::string_view inside = take_while(rest, [&](char c) { return is_one_of(c, letters); });
    if (std::ranges::any_of(inside, is_letter) && take_one_of(rest, brackets.substr(1))) {
      scanner.rest = rest;
    }
  }
}

/// "{-12}", or one digit without braces. Empty for anything else.
std::string take_integer(std::string_view& text) {
  text = trim(text);
  if (!text.empty() && is_digit(text.front())) {
    return {std::exchange(text, text.substr(1)).front()};
  }
  if (!take_one_of(text, "{")) {
    return {};
  }
  std::string_view inside = trim(take_while(text, [](char c) { return c != '}'; }));
  const std::string sign = take_one_of(inside, "-") ? "-" : "";
  return take_one_of(text, "}") && is_digits(trim(inside)) ? sign + std::string(trim(inside)) : "";
}

/// The cell as a plain number, or as it is if it is none.
std::string plain_cell(std::string_view written) {
  std::string cell(written);
  for (const std::string_view spacing : {"\\phantom{-}", "\\hphantom{-}", "\\displaystyle",
                                         "\\hline", "\\,", "\\;", "\\:", "\\!", "\\ ", "~"}) {
    for (std::size_t at = cell.find(spacing); at != cell.npos; at = cell.find(spacing, at)) {
      cell.replace(at, spacing.size(), spacing.size(), ' ');
    }
  }
  std::string_view rest = trim(cell);
  if (rest.starts_with('{') && rest.ends_with('}')) {
    rest = trim(rest.substr(1, rest.size() - 2));
  }
  const bool is_negative = take_one_of(rest, "-");
  rest = trim(rest);
  std::string value(rest);
  if (take_prefix(rest, "\\frac") || take_prefix(rest, "\\dfrac") || take_prefix(rest, "\\tfrac")) {
    const std::string numerator = take_integer(rest);
    const std::string denominator = take_integer(rest);
    if (numerator.empty() || denominator.empty() || !rest.empty()) {
      return std::string(trim(written));
    }
    value = numerator + '/' + denominator;
    if (is_negative && value.starts_with('-')) {
      return value.substr(1);
    }
  }
  return (is_negative ? "-" : "") + value;
}

Table read_rows(Scanner& scanner) {
  Table table;
  Row row{};
  for (bool goes_on = true; goes_on;) {
    scanner.at_end();
    row.line = row.cells.empty() ? scanner.line() : row.line;
    std::size_t length = 0;
    for (std::string_view rest = scanner.rest; !rest.empty(); rest.remove_prefix(1), ++length) {
      if (rest.starts_with('&') || rest.starts_with("\\\\") || rest.starts_with("\\cr") ||
          rest.starts_with("\\end")) {
        break;
      }
    }
    row.cells.push_back(plain_cell(scanner.rest.substr(0, length)));
    scanner.rest.remove_prefix(length);
    if (scanner.take("&")) {
      continue;
    }
    goes_on = scanner.take("\\\\") || scanner.take("\\cr");
    skip_option(scanner, "[]", "0123456789.-ptemxc");
    if (row.cells.size() > 1 || !row.cells.front().empty()) {
      table.least_width = std::max(table.least_width, row.cells.size());
      table.rows.push_back(std::move(row));
    }
    row = {};
  }
  return table;
}

}  // namespace

std::optional<RationalMatrix> read_latex(const Source& source) {
  if (!is_latex(source.lines)) {
    return std::nullopt;
  }
  if (!has(source.text, "\\begin{")) {
    Scanner rows(without_comments(source.lines));
    Table table = read_rows(rows);
    require_end(rows);
    return to_matrix(std::move(table), source);
  }
  const auto opening = std::ranges::find_if(
      source.lines, [](const Line& line) { return has(line.text, "\\begin{"); });
  const std::size_t head =
      std::min<std::size_t>(opening - source.lines.begin() + 1, source.lines.size());
  const std::size_t titles = head - after_titles(source.lines.first(head), source.notify).size();
  Scanner scanner(without_comments(source.lines.subspan(titles)));
  skip_math_mode(scanner, "\\begin");
  scanner.take("\\displaystyle");
  skip_name(scanner, source.notify);
  const std::string_view bracket = take_bracket(scanner, "\\left");
  const std::string_view name = take_environment(scanner, "\\begin", matrices);
  if (name.empty()) {
    refuse_lead_in(scanner);
  }
  if (bracket == "|" || lower_case(name) == "vmatrix") {
    source.notify(concat(Place{scanner.line()}, ": the bars stand for a determinant or a norm; ",
                         "the matrix between them is read"));
  }
  skip_option(scanner, "[]", "lcr");
  if (name == "array") {
    scanner.at_end();
    skip_option(scanner, "{}", "lcr|: ");
  }
  Table table = read_rows(scanner);
  if (take_environment(scanner, "\\end", name).empty()) {
    scanner.expect(concat("\\end{", name, '}'));
  }
  take_bracket(scanner, "\\right");
  take_any(scanner, {".", ","});
  skip_math_mode(scanner, "\\end");
  require_end(scanner);
  return to_matrix(std::move(table), source);
}

}  // namespace residua::io::detail
