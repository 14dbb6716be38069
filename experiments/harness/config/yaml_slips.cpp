#include "experiments/harness/config/yaml_slips.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/text.hpp"

namespace residua::bench {
namespace {

using namespace residua::text;

/// Removes the digits at the end of `text`, and returns them.
std::string_view take_last_digits(std::string_view& text) {
  const std::size_t start = text.find_last_not_of("0123456789") + 1;
  const std::string_view digits = text.substr(start);
  text = text.substr(0, start);
  return digits;
}

/// The first value on the line that has no quotes and holds a colon before a space, or nothing.
std::string_view value_with_colon(std::string_view line) {
  line = line.substr(0, line.find(" #"));
  const std::string_view ends = line.find('{') < line.find(": ") || line.find(": {") != line.npos ||
                                        line.find(": [") != line.npos
                                    ? ",{}[]"
                                    : "";
  for (std::size_t at = line.find(": "); at != line.npos; at = line.find(": ")) {
    line = trim(line.substr(at + 1));
    if (const char quote = line.empty() ? ' ' : line.front(); take_one_of(line, "'\"")) {
      take_while(line, [&](char c) { return c != quote; });
      continue;
    }
    const std::string_view value = take_while(line, [&](char c) { return !is_one_of(c, ends); });
    if (value.find(": ") != value.npos || value.ends_with(':')) {
      return value;
    }
  }
  return {};
}

}  // namespace

void check_thousands(const Node& scalar, std::string_view text, std::size_t position) {
  const std::string& group = scalar.value;
  if (group.size() != 3 || !is_digits(group) || position == 0 || position >= text.size() ||
      text.substr(position - 1, 4) != ',' + group) {
    return;
  }
  std::string_view before = text.substr(0, position - 1);
  const std::string_view lead = take_last_digits(before);
  if (lead.empty() || lead.size() > 3 || lead.front() == '0' || before.empty() ||
      !is_one_of(before.back(), " \t\n[,")) {
    return;
  }
  const std::string doubt = fmt::format(
      "{0},{1} is two values in YAML; write {0}{1} or {0}_{1} for one, or put a space after the "
      "comma",
      lead, group);
  const bool is_spaced = is_space(before.back()) || text.substr(position + 3).starts_with(", ");
  before = trim(before);
  before.remove_suffix(before.ends_with(',') ? 1 : 0);
  // As in [512, 1,536]: the list would fall where, with one number, it rises as lists of sizes do.
  constexpr std::uint64_t usual_rise = 16;
  const std::uint64_t previous = parse_integer(take_last_digits(before)).value_or(0);
  const std::uint64_t joined = *parse_integer(std::string(lead) + group);
  const bool falls = previous >= *parse_integer(lead);
  if (group.front() == '0' || (falls && previous < joined && joined <= usual_rise * previous)) {
    scalar.fail(doubt);
  }
  if (falls || lead.size() == 1 || (is_spaced && !before.ends_with('['))) {
    scalar.warn(doubt);
  }
}

void refuse_known_slip(std::string_view text, std::size_t line, const std::string& file) {
  const std::vector<Line> lines = filled_lines(text);
  const auto failing = std::ranges::find(lines, line, &Line::number);
  if (failing == lines.end()) {
    return;
  }
  const auto place_of = [&](const Line& at) {
    return Node{.place = fmt::format("{}:{}", file, at.number)};
  };
  // The parser may stumble only on the line after the slip.
  for (const Line& at : {*failing, failing == lines.begin() ? *failing : *std::prev(failing)}) {
    std::string_view rest = at.text;
    if (take_while(rest, is_space).find('\t') != rest.npos) {
      place_of(at).fail("this line is indented with a tab, but YAML allows only spaces");
    }
  }
  std::string_view value = value_with_colon(failing->text);
  // A value may go on over several lines, of which this is a later one.
  const std::string_view words = trim(failing->text);
  if (value.empty() && failing->text.starts_with(' ') && words.find(": ") != words.npos &&
      is_letter(words.front()) && words.find(' ') < words.find(':')) {
    value = words;
  }
  if (!value.empty()) {
    place_of(*failing).fail(fmt::format(
        "the value {} holds a colon; put it in quotes, or give each key a line of its own",
        quote(value)));
  }
}

}  // namespace residua::bench
