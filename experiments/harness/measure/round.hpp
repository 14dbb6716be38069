#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "experiments/harness/config/experiment.hpp"
#include "experiments/harness/measure/progress.hpp"

namespace residua::bench {

/// The points of an experiment that one run measures.
struct Assignment {
  const Experiment& experiment;
  std::vector<std::size_t> point_indices = {};
};

/// Pairs of a point's index and an implementation.
using Rows = std::set<std::pair<std::size_t, std::string>>;

/// What is measured before the claims are judged: at look 0 every row, and later only `rows`.
struct Look {
  std::size_t number = 0;
  Rows rows = {};
};

/// Takes one sample, each from a new process, of the rows that are furthest from what the look
/// needs. Writes the summary even if it is interrupted. Returns whether any row lacked a sample.
bool take_round(const Assignment& assignment, const Look& look,
                const std::filesystem::path& run_folder, Progress& progress);

}  // namespace residua::bench
