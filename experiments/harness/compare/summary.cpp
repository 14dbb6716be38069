#include "experiments/harness/compare/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "experiments/harness/system/files.hpp"
#include "residua/core/error.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

std::string verdict_name(Verdict verdict) {
  constexpr std::array names = {"SLOWER",       "MORE MEMORY", "FAILED", "gone",   "not compared",
                                "inconclusive", "unconfirmed", "new",    "faster", "same"};
  return names.at(static_cast<std::size_t>(verdict));
}

bool has_passed(const ComparisonSummary& summary) {
  return std::ranges::none_of(summary.comparisons,
                              [&](const Comparison& each) { return summary.fails_on(each); });
}

/// "3 gone, 1 inconclusive", of the unchecked points or of the others.
std::string tally(const ComparisonSummary& summary, bool of_unchecked) {
  std::map<Verdict, std::size_t> counts;
  for (const Comparison& comparison : summary.comparisons) {
    if (comparison.is_unchecked() == of_unchecked) {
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
  const auto count = std::ranges::count_if(summary.comparisons, &Comparison::is_unchecked);
  return count == 0
             ? ""
             : fmt::format("{} of {} not checked ({})", count,
                           counted(summary.comparisons.size(), "point"), tally(summary, true));
}

void print_table(std::vector<Comparison> comparisons) {
  std::ranges::stable_sort(comparisons, {}, &Comparison::verdict);
  std::vector<Names> rows = {summary_columns};
  std::transform(comparisons.begin(), comparisons.end(), std::back_inserter(rows), cells_of);
  std::vector<std::size_t> widths(summary_columns.size());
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

void write_summary_file(const std::filesystem::path& path, const char* format,
                        const std::string& text) {
  if (!path.empty()) {
    make_folder(absolute(path).parent_path());
    write_output(path, text);
    fmt::print("Summary in {}: {}\n", format, path.string());
  }
}

}  // namespace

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

bool ComparisonSummary::has_compared() const {
  return std::ranges::any_of(
      comparisons, [](const Comparison& each) { return each.ratio || each.is_failing(); });
}

std::string ComparisonSummary::conclusion() const {
  Names parts = {describe_unchecked(*this), tally(*this, false)};
  std::erase(parts, "");
  const char* const outcome = !has_compared()     ? "Nothing was compared"
                              : has_passed(*this) ? "Passed"
                                                  : "Failed";
  return fmt::format("{}: {}.", outcome, parts.empty() ? "there are no points" : join(parts, "; "));
}

std::string ComparisonSummary::mean() const {
  double logs = 0;
  std::size_t count = 0;
  for (const Comparison& comparison : comparisons) {
    logs += comparison.ratio ? std::log(comparison.ratio->median) : 0;
    count += comparison.ratio ? 1 : 0;
  }
  return count == 0 ? ""
                    : fmt::format("The geometric mean of new / old is {:.3f}, over {}.",
                                  std::exp(logs / count), counted(count, "point"));
}

bool ComparisonSummary::publish() {
  for (Comparison& each : comparisons) {
    if (options.memory_threshold && each.ratio && !each.has_memory) {
      each.add_note("its peak memory is not known");
      each.verdict = std::min(each.verdict, Verdict::not_compared);
    }
  }
  for (const std::string& warning : warnings) {
    fmt::print(stderr, "warning: {}\n", warning);
  }
  fmt::print("{}\n", title);
  if (const std::string unchecked = describe_unchecked(*this); !unchecked.empty()) {
    fmt::print("{}{}.\n", unchecked, options.strict ? "" : "; --strict fails on these");
  }
  print_table(comparisons);
  fmt::print("{}{}{}\n", mean(), mean().empty() ? "" : "\n", conclusion());
  write_summary_file(options.markdown, "Markdown", markdown_of(*this));
  write_summary_file(options.junit, "JUnit XML", junit_of(*this));
  if (!has_compared()) {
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
