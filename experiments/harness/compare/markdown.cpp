#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/compare/summary.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

std::string escape_markdown(const std::string& text) {
  std::string result;
  for (const char c : one_line(text)) {
    if (text::is_one_of(c, "\\`*_[]<>|&~$#@")) {
      result += '\\';
    }
    result += c;
  }
  return result;
}

std::string markdown_table(const std::vector<Comparison>& comparisons) {
  std::string text = "| " + join(summary_columns, " | ") + " |\n|---|---|--:|--:|--:|--:|---|\n";
  for (const Comparison& comparison : comparisons) {
    Names cells = cells_of(comparison);
    std::transform(cells.begin(), cells.end(), cells.begin(), escape_markdown);
    text += "| " + join(cells, " | ") + " |\n";
  }
  return text;
}

}  // namespace

/// What needs a look comes first, and the rest is folded away.
std::string markdown_of(const ComparisonSummary& summary) {
  std::string text =
      fmt::format("### {}\n\n**{}**{}{}\n", escape_markdown(summary.title), summary.conclusion(),
                  summary.mean().empty() ? "" : "\n\n", summary.mean());
  for (const std::string& warning : summary.warnings) {
    text += fmt::format("\n> Warning: {}\n", escape_markdown(warning));
  }
  std::vector<Comparison> notable;
  std::vector<Comparison> same;
  for (const Comparison& comparison : summary.comparisons) {
    (comparison.verdict == Verdict::same ? same : notable).push_back(comparison);
  }
  std::ranges::stable_sort(notable, {}, &Comparison::verdict);
  if (!notable.empty()) {
    text += "\n" + markdown_table(notable);
  }
  if (!same.empty()) {
    text += fmt::format("\n<details><summary>{} without a slowdown</summary>\n\n{}\n</details>\n",
                        counted(same.size(), "point"), markdown_table(same));
  }
  return text;
}

}  // namespace residua::bench
