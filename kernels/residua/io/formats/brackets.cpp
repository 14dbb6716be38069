#include <algorithm>
#include <utility>

#include "residua/io/formats/formats.hpp"
#include "residua/io/syntax/lead_in.hpp"
#include "residua/io/syntax/wrappers.hpp"
#include "residua/io/table/margins.hpp"
#include "text/notation.hpp"

namespace residua::io::detail {
namespace {

/// Whether a bracket at the start of `line`, or after a name or a call, opens a list. "[m]" and
/// "[Sheet 1]" are parts of headers.
bool begins_with_list(std::string_view line) {
  const std::string_view before =
      trim(take_while(line, [](char c) { return !is_one_of(c, "[{"); }));
  if (line.empty() || (!before.empty() && !is_one_of(before.back(), "=("))) {
    return false;
  }
  std::string_view inside = trim(line.substr(1));
  const bool is_quoted = take_one_of(inside, "\"'");
  const std::string_view first = take_while(inside, [](char c) { return !is_one_of(c, " ,;]"); });
  return !is_word(first) || first.find_first_of("([{") != first.npos ||
         (is_quoted && line.front() == '{');
}

/// Whether a list is an argument of a call, as in "matrix(ZZ, [1, 2])".
bool passes_list(std::string_view line) {
  const std::string_view before = line.substr(0, line.find_first_of("[{"));
  return std::ranges::count(before, '(') > std::ranges::count(before, ')') && opens_list(line);
}

bool opens_tuple(std::string_view line) {
  for (std::size_t at = line.find('('); at != line.npos; at = line.find('(', at + 1)) {
    const std::string_view inside = trim(line.substr(at + 1));
    if (inside.empty() || is_digit(inside.front()) || is_one_of(inside.front(), "(+-.")) {
      return true;
    }
  }
  return false;
}

/// Whether the line is a row of a table: numbers, and at most a label before them.
bool ends_in_numbers(std::string_view line) {
  std::string cells(line.substr(line.find_last_of(")]}") + 1));
  const bool has_bracket = cells.size() < line.size();
  std::ranges::replace_if(cells, [](char c) { return is_one_of(c, ",;|\""); }, ' ');
  const std::vector<std::string_view> words = split_words(cells);
  return !words.empty() &&
         (has_bracket ? cells.starts_with(' ') || cells.starts_with('\t') : true) &&
         std::all_of(words.begin() + (has_bracket ? 0 : words.size() - 1), words.end(), is_number);
}

bool is_bracketed(std::span<const Line> lines) {
  // A title or a label may hold a bracket, but the table then ends in numbers.
  const bool may_be_table = ends_in_numbers(lines.back().text);
  for (const Line& line : lines) {
    const std::string_view text = line.text;
    if (text.find_first_of("([{") == text.npos) {
      if (trim(text).find_first_of(" \t,;") != text.npos && !is_word(trim(text)) &&
          ends_in_numbers(text)) {
        return false;
      }
      continue;
    }
    const auto has = [&](const char* brackets) { return text.find(brackets) != text.npos; };
    if (begins_with_list(text) || has("[[") || has("{{") || has("[(") || has("((") ||
        passes_list(text) || (!may_be_table && (opens_list(text) || opens_tuple(text)))) {
      return true;
    }
  }
  return false;
}

/// Python's shell begins each further line of a statement with "...".
std::vector<Line> without_continuation_prompts(std::span<const Line> lines) {
  std::vector<Line> result(lines.begin(), lines.end());
  if (lines.front().text.starts_with(">>> ")) {
    for (Line& line : result) {
      take_prefix(line.text, "... ");
    }
  }
  return result;
}

/// Sage, NTL's vectors and PARI/GP print rows that follow each other: "[1 2] [3 4]".
void read_further_rows(Scanner& scanner, List& list, const Notify& notify) {
  while (true) {
    const std::string_view start = scanner.rest;
    if (!scanner.take(",")) {
      scanner.take(";");
    }
    const bool has_gap = scanner.at_end() || scanner.rest.size() < start.size();
    if (!scanner.at_one_of("[{(") || (!has_gap && scanner.at_one_of("("))) {
      scanner.rest = start;
      note_blocks(list.table, notify);
      return;
    }
    const std::size_t line = scanner.line();
    List row = read_list(scanner, notify);
    if (!row.table.is_flat) {
      refuse(Place{line}, ": a second matrix begins here, but a file holds one");
    }
    list.append(std::move(row));
  }
}

void take_suffixes(Scanner& scanner, Table& table) {
  // PARI/GP and MATLAB write a column as a transposed row.
  if (table.is_flat && (take_one_of(scanner.rest, "~'") || take_prefix(scanner.rest, ".'"))) {
    table.wrap(1);
  }
  take_prefix(scanner.rest, ".copy()");
  take_prefix(scanner.rest, ".tolist()");
  const std::string_view start = scanner.rest;
  if (!scanner.take("//") || !is_among(scanner.take_name(), "MatrixForm TableForm")) {
    scanner.rest = start;
  }
  if (scanner.at_one_of(";,:$")) {
    const bool ends_statement = scanner.rest.front() == ';';
    scanner.rest.remove_prefix(scanner.rest.starts_with(";;") ? 2 : 1);
    if (ends_statement && (scanner.take("%") || scanner.take("//"))) {
      scanner.rest.remove_prefix(scanner.line_ahead().size());
    }
  }
}

}  // namespace

std::optional<RationalMatrix> read_brackets(const Source& source) {
  if (!is_bracketed(source.lines)) {
    return std::nullopt;
  }
  Scanner scanner(without_continuation_prompts(after_titles(source.lines, source.notify)));
  skip_name(scanner, source.notify);
  const bool is_bare = scanner.at_one_of("[{(");
  std::vector<Domain> domains;
  List list = read_wrapped_list(scanner, domains, source);
  if (is_bare && list.table.is_flat) {
    read_further_rows(scanner, list, source.notify);
  }
  if (list.wrapped_line && !list.table.is_column_for(source.purpose)) {
    refuse(Place{*list.wrapped_line}, ": a row that ends with a comma may or may not go on; end ",
           "rows with ; or bracket each");
  }
  take_suffixes(scanner, list.table);
  if (is_bare && !list.is_nested) {
    take_matlab_comment(scanner);
  }
  require_end(scanner);
  RationalMatrix matrix = to_matrix(std::move(list.table), source);
  for (const Domain& domain : domains) {
    check_domain(domain, matrix, source);
  }
  return matrix;
}

}  // namespace residua::io::detail
