#pragma once

#include <string>
#include <vector>

#include "experiments/harness/workload.hpp"

namespace residua::bench {

/// The registered workloads by name, each with `threads` as its last parameter.
const std::vector<Workload>& workloads();

// These throw InvalidInput, with a suggestion, if there is none of that name.
const Workload& find_workload(const std::string& name);
const Implementation& find_implementation(const Workload& workload, const std::string& name);
const Parameter& find_parameter(const Workload& workload, const std::string& name);

/// "fast_path", "paper" or "baseline".
std::string role_name(Implementation::Role role);

}  // namespace residua::bench
