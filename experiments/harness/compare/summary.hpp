#pragma once

#include "experiments/harness/compare/comparison.hpp"
#include "experiments/harness/strings.hpp"

namespace residua::bench {

struct ComparisonSummary {
  ComparisonOptions options;
  std::string title;
  Names warnings = {};
  std::vector<Comparison> comparisons = {};

  bool fails_on(const Comparison& each) const {
    return each.is_failing() || (options.strict && each.is_unchecked());
  }
  /// Whether some point has failed or has two times.
  bool has_compared() const;
  /// A sentence on the outcome, and one on the geometric mean if there is any ratio.
  std::string conclusion() const;
  std::string mean() const;

  /// Prints a table, writes the files that the options ask for, and returns whether the comparison
  /// has passed. Then throws Error unless it has_compared.
  bool publish();
};

/// The headings of a summary's table, and a row of it.
inline const Names summary_columns = {"verdict",   "point",        "old", "new",
                                      "new / old", "95% interval", "note"};
Names cells_of(const Comparison& comparison);

std::string markdown_of(const ComparisonSummary& summary);
std::string junit_of(const ComparisonSummary& summary);

}  // namespace residua::bench
