#pragma once

#include <string>
#include <vector>

#include "residua/bench.hpp"

namespace residua::bench {

/// The registered workloads and libraries by name. Throws Error if the plug-ins contradict each
/// other.
const std::vector<Workload>& workloads();
const std::vector<LibraryBuild>& libraries();

// These throw InvalidInput, with a suggestion, if there is none of that name.
const Workload& find_workload(const std::string& name);
const Implementation& find_implementation(const Workload& workload, const std::string& name);
const Parameter& find_parameter(const Workload& workload, const std::string& name);

std::string role_name(Implementation::Role role);

}  // namespace residua::bench
