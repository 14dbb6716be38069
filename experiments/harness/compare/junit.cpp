#include <fmt/format.h>

#include "experiments/harness/compare/summary.hpp"
#include "text/encoding.hpp"

namespace residua::bench {
namespace {

/// XML allows neither control characters nor bytes that are not UTF-8.
std::string escape_xml(const std::string& text) {
  std::string result;
  for (const char c : text::as_utf8(one_line(text))) {
    result += c == '&' || c == '<' || c == '>' || c == '"' ? fmt::format("&#{};", int{c})
                                                           : std::string(1, c);
  }
  return result;
}

}  // namespace

std::string junit_of(const ComparisonSummary& summary) {
  std::string cases;
  std::size_t failures = 0;
  std::size_t skipped = 0;
  for (const Comparison& comparison : summary.comparisons) {
    const Names cells = cells_of(comparison);
    Names parts = {cells[0]};
    for (std::size_t i = 2; i < cells.size(); ++i) {
      if (!cells[i].empty()) {
        parts.push_back(summary_columns[i] + ": " + cells[i]);
      }
    }
    const std::string details = escape_xml(join(parts, "; "));
    cases += fmt::format("    <testcase classname=\"performance\" name=\"{}\" time=\"{:.9f}\">\n",
                         escape_xml(comparison.row), comparison.new_seconds.value_or(0));
    if (summary.fails_on(comparison)) {
      ++failures;
      cases += fmt::format("      <failure type=\"{}\" message=\"{}\"/>\n", cells[0], details);
    } else if (comparison.is_unchecked()) {
      ++skipped;
      cases += fmt::format("      <skipped message=\"{}\"/>\n", details);
    }
    cases += fmt::format("      <system-out>{}</system-out>\n    </testcase>\n", details);
  }
  // A service that reads only this file must not take a comparison of nothing for a pass.
  const int errors = summary.has_compared() ? 0 : 1;
  if (errors > 0) {
    cases +=
        "    <testcase classname=\"performance\" name=\"comparison\"><error message=\"Nothing was "
        "compared\"/></testcase>\n";
  }
  Names remarks = summary.warnings;
  remarks.insert(remarks.begin(), {summary.conclusion(), summary.mean()});
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\">\n"
      "{}    <system-out>{}</system-out>\n  </testsuite>\n</testsuites>\n",
      escape_xml(summary.title), summary.comparisons.size() + errors, failures, errors, skipped,
      cases, escape_xml(join(remarks, " ")));
}

}  // namespace residua::bench
