#include "experiments/harness/compare/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "experiments/harness/system/files.hpp"
#include "residua/core/error.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

const Names columns = {"verdict", "point", "old", "new", "new / old", "95% interval", "note"};

std::string verdict_name(Verdict verdict) {
  constexpr std::array names = {"SLOWER",      "FAILED", "gone",   "not compared", "inconclusive",
                                "unconfirmed", "new",    "faster", "same"};
  return names.at(static_cast<std::size_t>(verdict));
}

Names cells_of(const Comparison& comparison) {
  const std::optional<Estimate>& ratio = comparison.ratio;
  const std::optional<Interval> interval = ratio ? ratio->interval : std::nullopt;
  return {verdict_name(comparison.verdict),
          comparison.row,
          comparison.old_seconds ? format_seconds(*comparison.old_seconds) : "",
          comparison.new_seconds ? format_seconds(*comparison.new_seconds) : "",
          ratio ? fmt::format("{:.3f}", ratio->median) : "",
          interval ? fmt::format("{:.3f} to {:.3f}", interval->low, interval->high) : "",
          comparison.note};
}

bool is_failing(const Comparison& comparison) {
  return comparison.verdict == Verdict::slower || comparison.verdict == Verdict::failed;
}

bool is_unchecked(const Comparison& comparison) {
  return comparison.verdict == Verdict::gone || comparison.verdict == Verdict::not_compared ||
         comparison.verdict == Verdict::inconclusive;
}

bool has_compared(const ComparisonSummary& summary) {
  return std::ranges::any_of(summary.comparisons, [](const Comparison& comparison) {
    return comparison.ratio || is_failing(comparison);
  });
}

bool has_passed(const ComparisonSummary& summary) {
  return std::ranges::none_of(summary.comparisons, is_failing) &&
         !(summary.strict && std::ranges::any_of(summary.comparisons, is_unchecked));
}

/// "3 gone, 1 inconclusive", of the unchecked points or of the others.
std::string tally(const ComparisonSummary& summary, bool of_unchecked) {
  std::map<Verdict, std::size_t> counts;
  for (const Comparison& comparison : summary.comparisons) {
    if (is_unchecked(comparison) == of_unchecked) {
      ++counts[comparison.verdict];
    }
  }
  Names parts;
  for (const auto& [verdict, count] : counts) {
    parts.push_back(fmt::format("{} {}", count, text::lower_case(verdict_name(verdict))));
  }
  return join(parts);
}

/// Empty if every point was checked.
std::string describe_unchecked(const ComparisonSummary& summary) {
  const auto count = std::ranges::count_if(summary.comparisons, is_unchecked);
  return count == 0
             ? ""
             : fmt::format("{} of {} not checked ({})", count,
                           counted(summary.comparisons.size(), "point"), tally(summary, true));
}

std::string conclusion(const ComparisonSummary& summary) {
  Names parts = {describe_unchecked(summary), tally(summary, false)};
  std::erase(parts, "");
  const char* const outcome = !has_compared(summary) ? "Nothing was compared"
                              : has_passed(summary)  ? "Passed"
                                                     : "Failed";
  return fmt::format("{}: {}.", outcome, parts.empty() ? "there are no points" : join(parts, "; "));
}

void print_table(std::vector<Comparison> comparisons) {
  std::ranges::stable_sort(comparisons, {}, &Comparison::verdict);
  std::vector<Names> rows = {columns};
  std::transform(comparisons.begin(), comparisons.end(), std::back_inserter(rows), cells_of);
  std::vector<std::size_t> widths(columns.size());
  for (const Names& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], row[i].size());
    }
  }
  for (const Names& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      line += fmt::format("{:{}}  ", row[i], widths[i]);
    }
    fmt::print("{}\n", text::trim(line));
  }
}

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
  std::string text = "| " + join(columns, " | ") + " |\n|---|---|--:|--:|--:|--:|---|\n";
  for (const Comparison& comparison : comparisons) {
    Names cells = cells_of(comparison);
    std::transform(cells.begin(), cells.end(), cells.begin(), escape_markdown);
    text += "| " + join(cells, " | ") + " |\n";
  }
  return text;
}

/// What needs a look comes first, and the rest is folded away.
std::string markdown_of(const ComparisonSummary& summary) {
  std::string text =
      fmt::format("### {}\n\n**{}**\n", escape_markdown(summary.title), conclusion(summary));
  for (const std::string& warning : summary.warnings) {
    text += fmt::format("\n> Warning: {}\n", escape_markdown(warning));
  }
  std::map<Verdict, std::vector<Comparison>> groups;
  for (const Comparison& comparison : summary.comparisons) {
    groups[comparison.verdict].push_back(comparison);
  }
  std::vector<Comparison> notable;
  for (const auto& [verdict, group] : groups) {
    if (verdict != Verdict::same) {
      notable.insert(notable.end(), group.begin(), group.end());
    }
  }
  if (!notable.empty()) {
    text += "\n" + markdown_table(notable);
  }
  if (const std::vector<Comparison>& same = groups[Verdict::same]; !same.empty()) {
    text += fmt::format("\n<details><summary>{} without a slowdown</summary>\n\n{}\n</details>\n",
                        counted(same.size(), "point"), markdown_table(same));
  }
  return text;
}

}  // namespace

bool ComparisonSummary::publish(const std::filesystem::path& markdown) const {
  for (const std::string& warning : warnings) {
    fmt::print(stderr, "warning: {}\n", warning);
  }
  fmt::print("{}\n", title);
  if (const std::string unchecked = describe_unchecked(*this); !unchecked.empty()) {
    fmt::print("{}{}.\n", unchecked, strict ? "" : "; --strict fails on these");
  }
  print_table(comparisons);
  fmt::print("{}\n", conclusion(*this));
  if (!markdown.empty()) {
    make_folder(absolute(markdown).parent_path());
    write_output(markdown, markdown_of(*this));
    fmt::print("Summary in Markdown: {}\n", markdown.string());
  }
  if (!has_compared(*this)) {
    const auto cause = std::ranges::min_element(comparisons, {}, &Comparison::verdict);
    throw Error("no point could be compared" +
                (cause == comparisons.end()
                     ? ""
                     : fmt::format("; {} is {}{}{}", cause->row, verdict_name(cause->verdict),
                                   cause->note.empty() ? "" : ": ", cause->note)));
  }
  return has_passed(*this);
}

}  // namespace residua::bench
