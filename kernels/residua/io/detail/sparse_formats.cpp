#include "residua/io/detail/sparse_formats.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "residua/io/detail/entry_list.hpp"
#include "residua/io/detail/limits.hpp"
#include "residua/io/detail/message.hpp"

namespace residua::io::detail {
namespace {

using Words = std::vector<std::string_view>;

/// The words of a line, which must be as many as those of `form`.
Words words_like(const Line& line, std::string_view form) {
  Words words = split_words(line.text);
  if (std::ssize(words) != std::ranges::count(form, ' ') + 1) {
    refuse(Place{line.number}, ": expected ", form, ", but found ", excerpt(trim(line.text)));
  }
  return words;
}

struct Banner {
  bool is_array;
  bool is_pattern;
  Symmetry symmetry;
};

/// The index of `word` among the space-separated `choices`.
std::size_t choose(const Line& line, std::string_view word, std::string_view choices) {
  const Words known = split_words(choices);
  const auto found = std::ranges::find(known, lower_case(word));
  if (found == known.end()) {
    refuse(Place{line.number}, ": Matrix Market files of the kind ", excerpt(word),
           " cannot be read; here the banner must have one of: ", choices);
  }
  return found - known.begin();
}

Banner parse_banner(Line line) {
  take_while(line.text, [](char c) { return c == '%' || is_space(c); });
  const Words words = words_like(line, "%%MatrixMarket matrix FORMAT FIELD SYMMETRY");
  choose(line, words[1], "matrix");
  const Banner banner{
      choose(line, words[2], "array coordinate") == 0,
      choose(line, words[3], "pattern integer unsigned-integer real double rational") == 0,
      static_cast<Symmetry>(choose(line, words[4], "general symmetric skew-symmetric"))};
  if (banner.is_array && banner.is_pattern) {
    refuse(Place{line.number}, ": a pattern needs the coordinate format, not array");
  }
  return banner;
}

void require_count(const Line& size_line, std::size_t announced, std::size_t found) {
  if (found != announced) {
    refuse(Place{size_line.number}, ": the header calls for ", announced,
           " entries, but the file has ", found, found < announced ? "; is it cut short?" : "");
  }
}

/// An array runs down its columns; with a symmetry it has only the lower triangle.
void read_array(const Line& size_line, std::span<const Line> body, Symmetry symmetry,
                EntryList& entries) {
  std::vector<Line> values;
  for (const Line& line : body) {
    for (const std::string_view word : split_words(line.text)) {
      values.push_back({line.number, word});
    }
  }
  const auto first_row = [&](std::size_t j) {
    return symmetry == Symmetry::general ? 0 : symmetry == Symmetry::symmetric ? j : j + 1;
  };
  std::size_t count = 0;
  for (std::size_t j = 0; j < entries.cols(); ++j) {
    count += entries.rows() - first_row(j);
  }
  require_count(size_line, count, values.size());
  auto value = values.begin();
  for (std::size_t j = 0; j < entries.cols(); ++j) {
    for (std::size_t i = first_row(j); i < entries.rows(); ++i, ++value) {
      entries.add(value->number, i, j, value->text);
    }
  }
}

void read_coordinates(std::span<const Line> body, bool is_pattern, EntryList& entries) {
  for (const Line& line : body) {
    const Words words = words_like(line, is_pattern ? "ROW COLUMN" : "ROW COLUMN VALUE");
    entries.add(line.number, words[0], words[1], is_pattern ? "1" : words[2]);
  }
}

EntryList sized_list(const Line& line, const Words& size, Symmetry symmetry) {
  return at_place(Place{line.number}, [&] { return EntryList(size[0], size[1], symmetry); });
}

}  // namespace

bool is_matrix_market(std::span<const Line> lines) {
  // A banner that is damaged or displaced must not pass for the title of a table of three columns.
  constexpr std::size_t lines_searched = 10;
  return std::ranges::any_of(lines.first(std::min(lines.size(), lines_searched)), [](Line line) {
    return lower_case(line.text.substr(0, 100)).find("matrixmarket") != std::string::npos;
  });
}

RationalMatrix read_matrix_market(std::span<const Line> lines, const ReadOptions& options) {
  const Banner banner = parse_banner(lines.front());
  if (lines.size() < 2) {
    refuse("the Matrix Market banner is not followed by the matrix's size");
  }
  const Line& size_line = lines[1];
  const std::span<const Line> body = lines.subspan(2);
  const Words size =
      words_like(size_line, banner.is_array ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES");
  EntryList entries = sized_list(size_line, size, banner.symmetry);
  if (banner.is_array) {
    read_array(size_line, body, banner.symmetry, entries);
  } else if (const std::optional<std::size_t> count = parse_count(size[2], max_entries)) {
    read_coordinates(body, banner.is_pattern, entries);
    require_count(size_line, *count, body.size());
  } else {
    refuse(Place{size_line.number}, ": ", excerpt(size[2]),
           " is not a number of entries within the limit of ", max_entries);
  }
  return std::move(entries).finish(options.add_repeats);
}

bool is_sms(std::span<const Line> lines) {
  const Words words = split_words(lines.front().text);
  return words.size() == 3 && is_digits(words[0]) && is_digits(words[1]) && words[2].size() == 1 &&
         is_one_of(words[2].front(), "MmIRQP");
}

RationalMatrix read_sms(std::span<const Line> lines, const ReadOptions& options) {
  EntryList entries = sized_list(lines.front(), split_words(lines.front().text), Symmetry::general);
  if (split_words(lines.back().text) != Words{"0", "0", "0"}) {
    refuse(Place{lines.back().number}, ": an SMS file ends with \"0 0 0\", not with ",
           excerpt(trim(lines.back().text)), "; is it cut short?");
  }
  read_coordinates(lines.subspan(1, lines.size() - 2), /*is_pattern=*/false, entries);
  return std::move(entries).finish(options.add_repeats);
}

}  // namespace residua::io::detail
