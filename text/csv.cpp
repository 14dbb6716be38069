#include "text/csv.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include <boost/spirit/home/x3.hpp>

namespace residua::text {
namespace {

namespace x3 = boost::spirit::x3;

/// The content of a quoted cell, in which two quotes stand for one.
std::string with_single_quotes(std::string_view content) {
  std::string cell;
  cell.reserve(content.size());
  while (!content.empty()) {
    cell += content.front();
    content.remove_prefix(content.starts_with("\"\"") ? 2 : 1);
  }
  return cell;
}

/// Moves the first row of `text`, which must end in a line break, to `cells`. Returns false if a
/// quote in that row is never closed.
/// The grammar is RFC 4180's, and more lenient: blanks may surround a cell, and a quote that
/// neither begins nor ends a cell is an ordinary character.
bool take_row(std::string_view& text, char delimiter, std::vector<std::string>& cells) {
  const auto matched = [](const auto& context) {
    return trim({x3::_attr(context).begin(), x3::_attr(context).end()});
  };
  const auto add_plain = [&](const auto& context) { cells.emplace_back(matched(context)); };
  const auto add_quoted = [&](const auto& context) {
    cells.push_back(with_single_quotes(matched(context)));
  };

  const auto quote = x3::lit('"');
  const auto separator = x3::lit(delimiter);
  const auto blanks = *((x3::lit(' ') | x3::lit('\t')) - separator);
  const auto cell_end = separator | x3::eol;
  const auto closing_quote = quote >> blanks >> &cell_end;
  const auto content = *((quote >> quote) | (x3::char_ - closing_quote));
  const auto quoted = quote >> x3::raw[content][add_quoted] >> closing_quote;
  const auto plain = !quote >> x3::raw[*(x3::char_ - cell_end)][add_plain];
  const auto row = ((blanks >> (quoted | plain)) % separator) >> +(blanks >> x3::eol);

  auto position = text.begin();
  const bool is_closed = x3::parse(position, text.end(), row);
  text = {position, text.end()};
  return is_closed;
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

CsvRows split_csv(std::span<const Line> lines, char delimiter) {
  const bool by_spaces = delimiter == ' ';
  std::string joined;
  for (const Line& line : lines) {
    joined.append(line.text).push_back('\n');
  }
  if (by_spaces) {
    std::ranges::replace(joined, '\t', ' ');
  }
  CsvRows result;
  std::size_t line_index = 0;
  for (std::string_view rest = joined; !rest.empty();) {
    Row row{lines[line_index].number, {}};
    row.cells.reserve(result.rows.empty() ? 0 : result.rows.back().cells.size());
    const std::string_view::iterator start = rest.begin();
    if (!take_row(rest, delimiter, row.cells)) {
      result.unclosed_line = row.line;
      break;
    }
    line_index += std::count(start, rest.begin(), '\n');
    if (by_spaces) {
      std::erase(row.cells, "");
    }
    result.rows.push_back(std::move(row));
  }
  return result;
}

}  // namespace residua::text
