#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "experiments/harness/compare/comparison.hpp"
#include "experiments/harness/strings.hpp"

namespace residua::bench {

struct ComparisonSummary {
  std::string title;
  Names warnings = {};
  std::vector<Comparison> comparisons = {};
  /// A point that was not checked fails too.
  bool strict = false;

  /// Prints a table, writes it as Markdown to `markdown` unless that is empty, and returns whether
  /// the comparison has passed. Then throws Error if no point has failed and none has two times.
  bool publish(const std::filesystem::path& markdown) const;
};

}  // namespace residua::bench
