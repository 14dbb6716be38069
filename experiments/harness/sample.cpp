#include "experiments/harness/sample.hpp"

#include <algorithm>

#include "experiments/harness/strings.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

const Names status_names = {"ok",      "wrong",       "timeout",    "crashed",
                            "skipped", "unsupported", "unavailable"};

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

std::vector<double> Series::values(std::optional<double> Sample::* field) const {
  std::vector<double> result;
  for (const Sample& sample : samples) {
    if (sample.*field) {
      result.push_back(*(sample.*field));
    }
  }
  return result;
}

}  // namespace residua::bench
