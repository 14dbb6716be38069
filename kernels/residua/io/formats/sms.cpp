#include <algorithm>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/formats/formats.hpp"
#include "residua/io/table/entry_list.hpp"

namespace residua::io::detail {
namespace {

bool is_header(const Line& line) {
  constexpr std::size_t max_length = 100;
  const Words words = split_words(line.text.substr(0, max_length));
  return line.text.size() <= max_length && words.size() == 3 && is_digits(words[0]) &&
         is_digits(words[1]) && is_among(lower_case(words[2]), "m i r q p");
}

}  // namespace

std::optional<RationalMatrix> read_sms(const Source& source) {
  const std::span<const Line> lines = source.lines;
  if (!is_header(lines.front())) {
    // Below a title, the header must not pass for a row of a table of three columns.
    const auto header = std::ranges::find_if(lines, is_header);
    if (header != lines.end() && split_words(lines.back().text) == Words{"0", "0", "0"}) {
      refuse(Place{lines.front().number}, ": ", excerpt(trim(lines.front().text)),
             " stands before the SMS header on line ", header->number, "; remove it");
    }
    return std::nullopt;
  }
  const Words size = split_words(lines.front().text);
  EntryList entries(lines.front().number, size[0], size[1]);
  if (split_words(lines.back().text) != Words{"0", "0", "0"}) {
    refuse(Place{lines.back().number}, ": an SMS file ends with \"0 0 0\", not with ",
           excerpt(trim(lines.back().text)), "; is it cut short?");
  }
  for (const Line& line : lines.subspan(1, lines.size() - 2)) {
    const Words words = words_like(line, "ROW COLUMN VALUE");
    entries.add(line.number, words[0], words[1], words[2]);
  }
  return std::move(entries).finish(source.options.add_repeats);
}

}  // namespace residua::io::detail
