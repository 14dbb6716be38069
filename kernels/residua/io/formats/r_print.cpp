#include <algorithm>
#include <string>
#include <utility>

#include "residua/io/formats/formats.hpp"
#include "residua/io/syntax/lead_in.hpp"
#include "residua/io/table/entry_list.hpp"
#include "residua/io/table/margins.hpp"

namespace residua::io::detail {
namespace {

/// Whether `word` is digits between `before` and `after`.
bool is_index(std::string_view word, std::string_view before, std::string_view after) {
  return take_prefix(word, before) && !take_while(word, is_digit).empty() && word == after;
}

/// As much of it as an index can take.
std::string_view first_word(std::string_view line) {
  constexpr std::size_t longest_index = 20;
  line = trim(line).substr(0, longest_index);
  return take_while(line, [](char c) { return !is_space(c); });
}

bool begins_with_index(const Line& line, std::string_view after) {
  const std::string_view word = first_word(line.text);
  const std::string_view rest = trim(trim(line.text).substr(word.size()));
  return is_index(word, "[", after) && !rest.empty() && rest.find_first_of("[]") == rest.npos;
}

bool numbers_columns(const Line& line) {
  return is_index(first_word(line.text), "[,", "]");
}

void require_label(const Line& line, std::string_view found, const std::string& expected) {
  if (found != expected) {
    refuse(Place{line.number}, ": expected R's ", expected, ", but found ", excerpt(found),
           "; was the matrix printed in full?");
  }
}

/// R prints a wide matrix in blocks of columns, each with a header. Takes one from `lines`.
void read_block(std::span<const Line>& lines, Table& table, bool has_row_numbers) {
  const Line& header = lines.front();
  const Words names = split_words(header.text);
  const bool is_first = table.rows.empty();
  const std::size_t width = is_first ? 0 : table.rows.front().cells.size();
  for (std::size_t j = 0; j < names.size(); ++j) {
    if (!has_row_numbers || names[j].starts_with('[')) {
      require_label(header, names[j], concat("[,", width + j + 1, ']'));
    }
  }
  std::size_t i = 0;
  for (lines = lines.subspan(1); !lines.empty(); lines = lines.subspan(1), ++i) {
    const Line& line = lines.front();
    const Words words = split_words(line.text);
    if (numbers_columns(line) || (has_row_numbers && !words.front().starts_with('['))) {
      break;
    }
    if (has_row_numbers || !is_word(words.front())) {
      require_label(line, words.front(), concat('[', i + 1, ",]"));
    }
    require_count(line.number, names.size(), words.size() - 1);
    if (is_first) {
      table.rows.push_back({line.number, {}});
    }
    if (i < table.rows.size()) {
      table.rows[i].cells.insert(table.rows[i].cells.end(), words.begin() + 1, words.end());
    }
  }
  if (i == 0 || i != table.rows.size()) {
    refuse(Place{header.number}, ": ", excerpt(trim(header.text)), " has ", i,
           " rows below it, but the matrix has ", table.rows.size());
  }
}

Table read_vector(std::span<const Line> lines) {
  Table table{.rows = {{lines.front().number, {}}}, .is_flat = true};
  std::vector<std::string>& cells = table.rows.front().cells;
  for (const Line& line : lines) {
    const Words words = split_words(line.text);
    require_label(line, words.front(), concat('[', cells.size() + 1, ']'));
    cells.insert(cells.end(), words.begin() + 1, words.end());
  }
  return table;
}

}  // namespace

std::optional<RationalMatrix> read_r_print(const Source& source) {
  const std::span<const Line> lines = source.lines;
  const auto numbers_row = [](const Line& line) { return begins_with_index(line, ",]"); };
  const auto mark = std::ranges::find_if(
      lines, [&](const Line& line) { return numbers_columns(line) || numbers_row(line); });
  if (mark == lines.end()) {
    const auto entries = std::ranges::find_if_not(lines, is_title, &Line::text);
    if (entries == lines.end() || !begins_with_index(*entries, "]") ||
        first_word(entries->text) != "[1]" || !begins_with_index(lines.back(), "]")) {
      return std::nullopt;
    }
    return to_matrix(read_vector(after_titles(lines, source.notify)), source);
  }
  if (numbers_row(*mark) && mark == lines.begin()) {
    refuse(Place{mark->number}, ": R's line of column names is missing above ",
           excerpt(first_word(mark->text)));
  }
  const std::size_t header = mark - lines.begin() - (numbers_row(*mark) ? 1 : 0);
  for (const Line& line : lines.first(header)) {
    // What was typed at R's prompt has been carried out.
    if (!line.text.starts_with("> ") && !is_title(line.text)) {
      refuse(Place{line.number}, ": ", excerpt(trim(line.text)),
             " stands before R's matrix; remove it");
    }
    source.notify(
        concat(Place{line.number}, ": skipped ", excerpt(trim(line.text)), " as a title"));
  }
  const bool has_row_numbers = std::ranges::any_of(lines, numbers_row);
  Table table;
  for (std::span<const Line> rest = lines.subspan(header); !rest.empty();) {
    read_block(rest, table, has_row_numbers);
  }
  if (!has_row_numbers || !numbers_columns(lines[header])) {
    source.notify(
        concat(Place{lines[header].number}, ": skipped the names of the ",
               has_row_numbers ? "columns, " + excerpt(trim(lines[header].text)) : "rows"));
  }
  return to_matrix(std::move(table), source);
}

}  // namespace residua::io::detail
