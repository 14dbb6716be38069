#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/formats/formats.hpp"
#include "residua/io/table/entry_list.hpp"

namespace residua::io::detail {
namespace {

/// These words of a type say how an entry is stored, which the text does not depend on.
constexpr std::string_view storage_words =
    "global float bool int8 int16 int32 int64 uint8 uint16 uint32 uint64";

/// The values of the lines "# KEY: VALUE".
using Header = std::multimap<std::string_view, Line>;

Header read_header(std::string_view text) {
  Header header;
  for (const Line& line : filled_lines(text)) {
    std::string_view rest = trim(line.text);
    if (!take_one_of(rest, "#%")) {
      continue;
    }
    rest = trim(rest);
    if (rest.starts_with("Created by Octave")) {
      header.emplace("created", line);
    }
    const std::string_view key = take_while(rest, is_letter);
    if (is_among(key, "type rows columns nnz ndims") && take_one_of(rest, ":")) {
      header.emplace(key, Line{line.number, trim(rest)});
    }
  }
  return header;
}

/// A person's comment may say "# type:" too, but in other words, or without a size.
bool is_octave(const Header& header) {
  if (!header.contains("type") || header.contains("created")) {
    return header.contains("type");
  }
  const std::string_view type = header.lower_bound("type")->second.text;
  const auto is_known = [](std::string_view word) {
    return is_among(word, storage_words) ||
           is_among(word,
                    "matrix scalar sparse diagonal permutation range double_range complex string "
                    "cell struct");
  };
  const bool is_bare = type == "matrix" && header.size() == 1;
  return !type.empty() && !is_bare && std::ranges::all_of(split_words(type), is_known);
}

const Line& value_of(const Header& header, std::string_view key) {
  if (header.count(key) != 1) {
    refuse("this file of Octave's needs one line \"# ", key, ":\", but has ", header.count(key));
  }
  return header.find(key)->second;
}

EntryList sized_list(const Header& header) {
  const Line& rows = value_of(header, "rows");
  return {rows.number, rows.text, value_of(header, "columns").text};
}

EntryList read_rows(const Header& header, std::span<const Line> body) {
  EntryList entries = sized_list(header);
  const std::vector<Line> values = words_of(body);
  require_count(value_of(header, "rows").number, entries.rows() * entries.cols(), values.size());
  for (const Line& line : body) {
    require_count(line.number, entries.cols(), split_words(line.text).size());
  }
  for (std::size_t k = 0; k < values.size(); ++k) {
    entries.add(values[k].number, k / entries.cols(), k % entries.cols(), values[k].text);
  }
  return entries;
}

/// Integer and logical arrays have their size on a line of its own, and run down their columns.
EntryList read_columns(const Header& header, std::span<const Line> body) {
  if (const Line& dimensions = value_of(header, "ndims"); dimensions.text != "2") {
    refuse(Place{dimensions.number}, ": this array has ", excerpt(dimensions.text),
           " dimensions, but a matrix has 2");
  }
  const Words size = words_like(body.front(), "ROWS COLUMNS");
  EntryList entries(body.front().number, size[0], size[1]);
  const std::vector<Line> values = words_of(body.subspan(1));
  require_count(body.front().number, entries.rows() * entries.cols(), values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    entries.add(values[k].number, k % entries.rows(), k / entries.rows(), values[k].text);
  }
  return entries;
}

EntryList read_diagonal(EntryList entries, std::size_t header_line, std::span<const Line> body) {
  const std::vector<Line> values = words_of(body);
  require_count(header_line, std::min(entries.rows(), entries.cols()), values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    entries.add(values[k].number, k, k, values[k].text);
  }
  return entries;
}

EntryList read_sparse(const Header& header, std::span<const Line> body) {
  EntryList entries = sized_list(header);
  const Line& count = value_of(header, "nnz");
  require_count(count.number, parse_count(count.text, max_entries).value_or(0), body.size());
  for (const Line& line : body) {
    const Words words = words_like(line, "ROW COLUMN VALUE");
    entries.add(line.number, words[0], words[1], words[2]);
  }
  return entries;
}

EntryList read_variable(const Header& header, std::span<const Line> body) {
  const Line& type = value_of(header, "type");
  std::string kind;
  for (const std::string_view word : split_words(type.text)) {
    if (!is_among(word, storage_words)) {
      kind.append(kind.empty() ? "" : " ").append(word);
    }
  }
  if (kind == "matrix") {
    return header.contains("ndims") ? read_columns(header, body) : read_rows(header, body);
  }
  if (kind == "sparse matrix") {
    return read_sparse(header, body);
  }
  if (kind == "diagonal matrix") {
    return read_diagonal(sized_list(header), type.number, body);
  }
  if (kind == "scalar" || type.text == "bool") {
    return read_diagonal({type.number, "1", "1"}, type.number, body);
  }
  refuse(Place{type.number}, ": Octave's type ", excerpt(type.text), " cannot be read",
         kind.find("complex") == kind.npos ? "; save a matrix, such as full(A)" : "");
}

}  // namespace

std::optional<RationalMatrix> read_octave(const Source& source) {
  if (source.text.find("type:") == source.text.npos) {
    return std::nullopt;
  }
  const Header header = read_header(source.text);
  if (!is_octave(header)) {
    return std::nullopt;
  }
  const auto type = header.lower_bound("type");
  if (header.count("type") > 1) {
    refuse(Place{std::next(type)->second.number},
           ": a second matrix or variable begins here, but a file holds one; save one variable");
  }
  if (const Line& first = source.lines.front(); first.number < type->second.number) {
    refuse(Place{first.number}, ": ", excerpt(trim(first.text)), " stands before Octave's header");
  }
  return read_variable(header, source.lines).finish(source.options.add_repeats);
}

}  // namespace residua::io::detail
