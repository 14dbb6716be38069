#include "experiments/harness/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <numeric>
#include <utility>

#include "text/text.hpp"

namespace residua::bench {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j] ? 0 : 1);
      diagonal = std::exchange(row[j + 1], std::min({replaced, row[j] + 1, row[j + 1] + 1}));
    }
  }
  return row.back();
}

template <class Number, class... Base>
std::optional<Number> parse_all(std::string_view text, Base... base) {
  Number value{};
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, base...);
  return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

}  // namespace

bool contains(const Names& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

std::string join(const Names& names, std::string_view separator) {
  return fmt::format("{}", fmt::join(names, separator));
}

bool is_plain_name(std::string_view name) {
  return !name.empty() && name.size() <= 100 && !text::is_one_of(name.front(), ".-") &&
         std::ranges::all_of(name, [](char c) {
           return text::is_letter(c) || text::is_digit(c) || text::is_one_of(c, "-_.");
         });
}

std::string program_name() {
  return program_invocation_short_name;
}

std::string one_line(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
  return text;
}

std::string quote(std::string_view text) {
  std::string result = text::excerpt(text);
  result.front() = result.back() = '\'';
  return result;
}

std::string unknown_name(std::string_view what, const std::string& name, const Names& known) {
  const std::string message = fmt::format("unknown {} {}", what, quote(name));
  if (known.empty()) {
    return message + "; there are none to choose from";
  }
  const std::string folded = text::lower_case(name);
  const auto distance = [&](const std::string& other) { return edit_distance(folded, other); };
  const std::string nearest = std::ranges::min(known, {}, distance);
  const bool close = distance(nearest) <= std::max<std::size_t>(2, nearest.size() / 3);
  return fmt::format("{}; {}The choices are: {}", message,
                     close ? "did you mean '" + nearest + "'? " : "check its spelling. ",
                     join(known));
}

std::optional<std::uint64_t> parse_integer(std::string_view text) {
  return text.starts_with("0x") ? parse_all<std::uint64_t>(text.substr(2), 16)
                                : parse_all<std::uint64_t>(text, 10);
}

std::optional<double> parse_number(std::string_view text) {
  const std::optional<double> value = parse_all<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string format_seconds(double seconds) {
  for (const char* unit : {"s", "ms", "µs"}) {
    if (seconds >= 0.9995) {
      return seconds < 999.5 ? fmt::format("{:.3g} {}", seconds, unit)
                             : fmt::format("{:.0f} {}", seconds, unit);
    }
    seconds *= 1000;
  }
  return fmt::format("{:.3g} ns", seconds);
}

std::uint64_t digest(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : bytes) {
    hash = (hash ^ byte) * 0x100000001b3;
  }
  return hash;
}

std::string hex_digest(std::string_view bytes) {
  return fmt::format("{:016x}", digest(bytes));
}

}  // namespace residua::bench
