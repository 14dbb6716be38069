#include "experiments/harness/sample.hpp"

#include <algorithm>

#include "experiments/harness/statistics.hpp"
#include "experiments/harness/text.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

const Names status_names = {"ok",      "wrong",       "timeout",    "crashed",
                            "skipped", "unsupported", "unavailable"};

/// A projection has no interval, so its samples only guard against an outlier.
constexpr std::size_t max_projected_samples = 3;

}  // namespace

std::string status_name(Status status) {
  return status_names.at(static_cast<std::size_t>(status));
}

Status parse_status(const std::string& name) {
  const auto found = std::find(status_names.begin(), status_names.end(), name);
  if (found == status_names.end()) {
    throw InvalidInput(unknown_name("status", name, status_names));
  }
  return static_cast<Status>(found - status_names.begin());
}

std::vector<double> Series::values(std::optional<double> Sample::*field) const {
  std::vector<double> result;
  for (const Sample& sample : samples) {
    if (sample.*field) {
      result.push_back(*(sample.*field));
    }
  }
  return result;
}

bool Series::is_complete(std::size_t repetitions) const {
  if (samples.empty()) {
    return false;
  }
  if (samples.back().projected_seconds) {
    return samples.size() >= std::min(repetitions, max_projected_samples);
  }
  return status() != Status::ok || samples.size() >= repetitions ||
         is_precise_enough(values(&Sample::seconds));
}

}  // namespace residua::bench
