#include "residua/io/syntax/lead_in.hpp"

#include <algorithm>
#include <array>

#include "residua/io/table/margins.hpp"

namespace residua::io::detail {
namespace {

constexpr std::string_view advice = "give the matrix alone, as it is after that step";

bool is_balanced(std::string_view text) {
  const auto count = [&](std::string_view set) {
    return std::ranges::count_if(text, [&](char c) { return is_one_of(c, set); });
  };
  return count("([{") == count(")]}");
}

/// A # in a prompt stands for digits.
bool take_prompt(std::string_view& text, std::string_view prompt) {
  std::string_view rest = text;
  for (const char c : prompt) {
    if (c == '#' ? take_while(rest, is_digit).empty() : !take_one_of(rest, {&c, 1})) {
      return false;
    }
  }
  text = rest;
  return true;
}

void skip_prompt(std::string_view& text) {
  constexpr std::array prompts = {
      ">>>",  ">>",        "> ",      "? ",      "sage:",   "julia>",  "gap>",
      "gp >", "octave:#>", "In[#]:=", "In [#]:", "Out[#]=", "Out[#]:", "Out[#]//MatrixForm=",
      "%# =", "i# :",      "(%i#)",   "(%o#)"};
  for (const char* const prompt : prompts) {
    if (take_prompt(text, prompt)) {
      return;
    }
  }
}

/// "A", "self.a", "auto a" or "\mathbf{A}_1", but not "2A" or "A^-1".
bool is_plain_name(std::string_view name) {
  const auto is_plain = [](char c) {
    return is_letter(c) || is_digit(c) || !is_ascii(c) || is_one_of(c, "_. {}\\");
  };
  return std::ranges::any_of(name, [](char c) { return is_letter(c) || !is_ascii(c); }) &&
         !is_digit(name.front()) && std::ranges::all_of(name, is_plain) &&
         name.find("frac") == name.npos && !name.ends_with(".T");
}

}  // namespace

bool opens_list(std::string_view text) {
  if (text.find("((") != text.npos) {
    return true;
  }
  for (std::size_t at = text.find_first_of("[{"); at != text.npos;
       at = text.find_first_of("[{", at + 1)) {
    std::string_view inside = trim(text.substr(at + 1));
    if (inside.empty() || is_one_of(inside.front(), "[{(")) {
      return true;
    }
    const std::string_view before = trim(text.substr(0, at));
    const bool is_attached =
        !before.empty() &&
        (is_letter(before.back()) || is_digit(before.back()) || is_one_of(before.back(), "]_"));
    const bool begins_number = is_digit(inside.front()) || is_one_of(inside.front(), "+-.");
    take_while(inside, is_digit);
    if (begins_number && !before.ends_with('^') && !(is_attached && take_one_of(inside, "]}"))) {
      return true;
    }
  }
  return false;
}

bool is_title(std::string_view line) {
  line = trim(line);
  const std::string_view end = line.substr(line.size() - std::min<std::size_t>(line.size(), 3));
  const bool ends_in_rule = end == "---" || end == "***" || end == "===";
  const bool goes_on = is_one_of(line.back(), "+-*/^@,=\\") || end == "...";
  const bool is_heading = ends_in_rule || (is_word(line) && !goes_on);
  return is_heading && !is_one_of(line.front(), "[{\\$") && is_balanced(line) &&
         !opens_list(line) && !(ends_in_rule && is_digit(line.front()));
}

std::span<const Line> after_titles(std::span<const Line> lines, const Notify& notify) {
  for (; lines.size() > 1 && is_title(lines.front().text); lines = lines.subspan(1)) {
    std::string_view title = trim(lines.front().text);
    skip_prompt(title);
    if (!title.empty()) {
      notify(concat(Place{lines.front().number}, ": skipped ", excerpt(trim(lines.front().text)),
                    " as a title"));
    }
  }
  return lines;
}

void skip_name(Scanner& scanner, const Notify& notify) {
  scanner.at_end();
  skip_prompt(scanner.rest);
  const std::string_view start = scanner.rest;
  if (!scanner.take_name().empty() &&
      (scanner.take("<-") || scanner.take(":=") || scanner.take(":"))) {
    return;
  }
  scanner.rest = start;
  scanner.at_end();
  const std::string_view line = scanner.line_ahead();
  const std::size_t sign = line.find('=');
  std::string_view name = line.substr(0, sign);
  // LaTeX aligns at "&=".
  name = trim(name.substr(0, name.size() - (name.ends_with(':') || name.ends_with('&') ? 1 : 0)));
  const bool is_operator = !name.empty() && is_one_of(name.back(), "+-*/^%&|@<>!~.");
  if (sign == line.npos || is_operator || !is_balanced(name) || opens_list(name) ||
      name.find("\\begin") != name.npos) {
    return;
  }
  if (!is_plain_name(name)) {
    notify(concat(Place{scanner.line()}, ": skipped ", excerpt(trim(line.substr(0, sign + 1))),
                  " as the name of the matrix"));
  }
  scanner.rest.remove_prefix(sign + 1);
  if (trim(scanner.line_ahead()) == "...") {
    scanner.take("...");
  }
}

void refuse_lead_in(Scanner& scanner) {
  scanner.at_end();
  const std::string_view line = scanner.line_ahead();
  const bool is_latex = line.starts_with('\\') || line.find("\\begin") != line.npos;
  std::string_view before =
      trim(line.substr(0, is_latex ? line.find("\\begin", 1) : line.find_first_of("[{", 1)));
  before.remove_suffix(before.size() > 1 && before.ends_with('(') ? 1 : 0);
  if (before.empty()) {
    scanner.fail("the input ends where the matrix should begin");
  }
  scanner.fail(excerpt(before), " is not known to leave the matrix unchanged; ", advice);
}

void require_end(Scanner& scanner) {
  if (scanner.at_end()) {
    return;
  }
  // A shell has printed its next prompt.
  if (is_among(trim(scanner.rest), ">>> >> sage: julia> gap>")) {
    return;
  }
  const std::string_view line = trim(scanner.line_ahead());
  const std::size_t sign = line.find('=');
  if (line.starts_with("[[") || line.starts_with("{{") || line.starts_with("\\begin") ||
      (sign != line.npos && is_plain_name(trim(line.substr(0, sign))))) {
    scanner.fail(excerpt(line), " begins a second matrix, but a file holds one");
  }
  scanner.fail(excerpt(line), " follows the matrix and may change it; ", advice);
}

}  // namespace residua::io::detail
