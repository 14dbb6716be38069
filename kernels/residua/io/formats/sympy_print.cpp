// SymPy draws a blank line between two rows, and stacks a long fraction over three lines:
//
//   ⎡11     ⎤     [11     ]
//   ⎢──  1/2⎥     [--  1/2]
//   ⎢12     ⎥     [12     ]
//   ⎢       ⎥     [       ]
//   ⎣3    4 ⎦     [3    4 ]

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "residua/io/formats/formats.hpp"
#include "residua/io/syntax/lead_in.hpp"
#include "residua/io/table/table.hpp"

namespace residua::io::detail {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 7> edges = {
    {{"⎡", "⎤"}, {"⎢", "⎥"}, {"⎣", "⎦"}, {"[", "]"}, {"⎛", "⎞"}, {"⎜", "⎟"}, {"⎝", "⎠"}}};

/// What stands between the brackets, with '-' for each piece of a fraction's bar.
std::optional<std::string> inside_of(std::string_view line) {
  line = trim(line);
  for (const auto& [left, right] : edges) {
    if (line.size() >= left.size() + right.size() && line.starts_with(left) &&
        line.ends_with(right)) {
      line = line.substr(left.size(), line.size() - left.size() - right.size());
      std::string inside;
      while (!line.empty()) {
        inside += take_prefix(line, "─") ? '-' : std::exchange(line, line.substr(1)).front();
      }
      return inside;
    }
  }
  return std::nullopt;
}

bool is_bar(std::string_view word) {
  return word.size() > 1 && word.find_first_not_of('-') == word.npos;
}

bool has_bar(std::string_view inside) {
  return std::ranges::any_of(split_words(inside), is_bar);
}

/// Whether the line shows this format: a piece of a tall bracket, or a blank row.
bool is_telling(const Line& line) {
  const std::string_view text = trim(line.text);
  const bool is_blank_row = text.size() > 2 && text.front() == '[' && trim(text.substr(1)) == "]";
  return is_blank_row || (!is_ascii(text.front()) && inside_of(text)) ||
         text.find("⎡") != text.npos;
}

/// Removes and returns the text of `line` that lies over or under `bar`, a word of `middle`.
std::string take_beside(std::string& line, std::string_view middle, std::string_view bar) {
  line.resize(std::max(line.size(), middle.size()), ' ');
  const std::size_t first = bar.data() - middle.data();
  std::string text(trim(std::string_view(line).substr(first, bar.size())));
  line.replace(first, bar.size(), bar.size(), ' ');
  return text;
}

Row stacked_row(std::size_t line, std::string above, std::string_view middle, std::string below) {
  Row row{line, {}};
  for (const std::string_view word : split_words(middle)) {
    row.cells.push_back(is_bar(word) ? take_beside(above, middle, word) + '/' +
                                           take_beside(below, middle, word)
                                     : std::string(word));
  }
  if (const std::string left = above + ' ' + below; !trim(left).empty()) {
    refuse(Place{line}, ": ", excerpt(trim(left)),
           " stands above or below this row, but at no fraction's bar");
  }
  return row;
}

}  // namespace

std::optional<RationalMatrix> read_sympy_print(const Source& source) {
  const auto mark = std::ranges::find_if(source.lines, is_telling);
  if (mark == source.lines.end()) {
    return std::nullopt;
  }
  const auto is_drawn = [](const Line& line) { return inside_of(line.text).has_value(); };
  const auto first = std::min(mark, std::ranges::find_if(source.lines, is_drawn));
  const std::size_t head = first - source.lines.begin() + 1;
  const std::span<const Line> lines =
      source.lines.subspan(head - after_titles(source.lines.first(head), source.notify).size());
  std::vector<std::string> insides;
  for (const Line& line : lines) {
    std::optional<std::string> inside = inside_of(line.text);
    if (!inside) {
      refuse(Place{line.number}, ": ", excerpt(trim(line.text)),
             " is not within the tall brackets; ", "give the matrix alone");
    }
    if (!insides.empty() && trim(line.text).starts_with("⎡")) {
      refuse(Place{line.number}, ": a second matrix begins here, but a file holds one");
    }
    insides.push_back(std::move(*inside));
  }
  if (const std::string_view last = trim(lines.back().text);
      !last.starts_with("⎣") && !last.starts_with("⎝") &&
      (!last.starts_with('[') || trim(insides.back()).empty())) {
    refuse(Place{lines.back().number}, ": the input ends before the tall brackets are closed");
  }
  if (const std::string_view top = trim(lines.front().text);
      !top.starts_with("⎡") && !top.starts_with("⎛") && !top.starts_with('[')) {
    refuse(Place{lines.front().number}, ": the top of the tall brackets is missing");
  }
  Table table;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    if (k + 2 < lines.size() && has_bar(insides[k + 1])) {
      table.rows.push_back(
          stacked_row(lines[k + 1].number, insides[k], insides[k + 1], insides[k + 2]));
      k += 2;
    } else if (const std::vector<std::string_view> words = split_words(insides[k]);
               !words.empty()) {
      const bool follows_row = k > 0 && !trim(insides[k - 1]).empty();
      // An exponent has a line of its own, directly above its row.
      if (follows_row &&
          std::ranges::any_of(insides, [](auto& text) { return trim(text).empty(); })) {
        refuse(Place{lines[k].number}, ": this row has no blank row before it, unlike the others");
      }
      table.rows.push_back({lines[k].number, {words.begin(), words.end()}});
    }
  }
  return to_matrix(std::move(table), source);
}

}  // namespace residua::io::detail
