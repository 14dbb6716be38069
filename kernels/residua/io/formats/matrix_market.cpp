#include <algorithm>
#include <string>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/formats/formats.hpp"
#include "residua/io/table/entry_list.hpp"

namespace residua::io::detail {
namespace {

/// A banner that is damaged or displaced must not pass for the title of a table of three columns.
bool has_banner(std::span<const Line> lines) {
  constexpr std::size_t lines_searched = 10;
  return std::ranges::any_of(lines.first(std::min(lines.size(), lines_searched)), [](Line line) {
    return lower_case(line.text.substr(0, 100)).find("matrixmarket") != std::string::npos;
  });
}

struct Banner {
  bool is_array;
  bool is_pattern;
  bool is_complex;
  Symmetry symmetry;
};

Banner parse_banner(Line line) {
  take_while(line.text, [](char c) { return c == '%' || is_space(c); });
  const Words words = words_like(line, "%%MatrixMarket matrix FORMAT FIELD SYMMETRY");
  const auto choose = [&](std::size_t k, std::string_view choices) {
    std::string word = lower_case(words[k]);
    if (!is_among(word, choices)) {
      refuse(Place{line.number}, ": Matrix Market files of the kind ", excerpt(words[k]),
             " cannot be read; here the banner must have one of: ", choices);
    }
    return word;
  };
  choose(0, "matrixmarket");
  choose(1, "matrix");
  const std::string format = choose(2, "array coordinate");
  const std::string field =
      choose(3, "pattern integer unsigned-integer real double rational complex");
  const std::string symmetry = choose(4, "general symmetric skew-symmetric hermitian");
  if (format == "array" && field == "pattern") {
    refuse(Place{line.number}, ": a pattern needs the coordinate format, not array");
  }
  // With real entries, Hermitian means symmetric.
  return {format == "array", field == "pattern", field == "complex",
          symmetry == "general"          ? Symmetry::general
          : symmetry == "skew-symmetric" ? Symmetry::skew
                                         : Symmetry::symmetric};
}

void require_real(std::size_t line, std::string_view imaginary_part) {
  at_place(Place{line}, [&] {
    if (NumberReader().read(imaginary_part).numerator != 0) {
      refuse("this entry is complex, with the imaginary part ", excerpt(imaginary_part),
             "; only real numbers can be read");
    }
  });
}

/// An array runs down its columns; with a symmetry it has only the lower triangle.
void read_array(const Line& size_line, std::span<const Line> body, const Banner& banner,
                EntryList& entries) {
  std::vector<Line> values;
  if (banner.is_complex) {
    for (const Line& line : body) {
      const Words parts = words_like(line, "REAL IMAGINARY");
      require_real(line.number, parts[1]);
      values.push_back({line.number, parts[0]});
    }
  } else {
    values = words_of(body);
  }
  const auto first_row = [symmetry = banner.symmetry](std::size_t j) {
    return symmetry == Symmetry::general ? 0 : symmetry == Symmetry::symmetric ? j : j + 1;
  };
  std::size_t count = 0;
  for (std::size_t j = 0; j < entries.cols(); ++j) {
    count += entries.rows() - first_row(j);
  }
  require_count(size_line.number, count, values.size());
  auto value = values.begin();
  for (std::size_t j = 0; j < entries.cols(); ++j) {
    for (std::size_t i = first_row(j); i < entries.rows(); ++i, ++value) {
      entries.add(value->number, i, j, value->text);
    }
  }
}

void read_coordinates(std::span<const Line> body, const Banner& banner, EntryList& entries) {
  const std::string_view form = banner.is_pattern   ? "ROW COLUMN"
                                : banner.is_complex ? "ROW COLUMN REAL IMAGINARY"
                                                    : "ROW COLUMN VALUE";
  for (const Line& line : body) {
    const Words words = words_like(line, form);
    if (banner.is_complex) {
      require_real(line.number, words[3]);
    }
    entries.add(line.number, words[0], words[1], banner.is_pattern ? "1" : words[2]);
  }
}

}  // namespace

std::optional<RationalMatrix> read_matrix_market(const Source& source) {
  if (!has_banner(source.lines)) {
    return std::nullopt;
  }
  const Banner banner = parse_banner(source.lines.front());
  if (source.lines.size() < 2) {
    refuse("the Matrix Market banner is not followed by the matrix's size");
  }
  const Line& size_line = source.lines[1];
  const std::span<const Line> body = source.lines.subspan(2);
  const Words size =
      words_like(size_line, banner.is_array ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES");
  EntryList entries(size_line.number, size[0], size[1], banner.symmetry);
  if (banner.is_array) {
    read_array(size_line, body, banner, entries);
  } else if (const std::optional<std::size_t> count = parse_count(size[2], max_entries)) {
    read_coordinates(body, banner, entries);
    require_count(size_line.number, *count, body.size());
  } else {
    refuse(Place{size_line.number}, ": ", excerpt(size[2]),
           " is not a number of entries within the limit of ", max_entries);
  }
  return std::move(entries).finish(source.options.add_repeats);
}

}  // namespace residua::io::detail
