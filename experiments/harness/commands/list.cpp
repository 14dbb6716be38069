#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"

namespace residua::bench {
namespace {

std::string describe_default(const Parameter& parameter) {
  if (!parameter.fallback) {
    return parameter.optional ? "optional" : "required";
  }
  try {
    const std::string value = parameter.fallback({});
    return value.empty() ? "optional" : "default " + value;
  } catch (const std::out_of_range&) {
    return "its default follows from the others";
  }
}

void print_workload(const Workload& workload) {
  std::size_t width = 0;
  for (const Names& names : {names_of(workload.parameters), names_of(workload.implementations)}) {
    for (const std::string& name : names) {
      width = std::max(width, name.size());
    }
  }
  fmt::print("{}: {}\n  parameters\n", workload.name, workload.help);
  for (const Parameter& parameter : workload.parameters) {
    fmt::print("    {:{}}  {}\n    {:{}}  ({}; {})\n", parameter.name, width, parameter.help, "",
               width, describe_values(parameter), describe_default(parameter));
  }
  fmt::print("  implementations\n");
  for (const Implementation& implementation : workload.implementations) {
    std::string role = role_name(implementation.role);
    std::replace(role.begin(), role.end(), '_', ' ');
    fmt::print("    {:{}}  {} ({}{})\n", implementation.name, width, implementation.help, role,
               implementation.prepare ? "" : ", unavailable");
  }
  if (!workload.phases.empty()) {
    fmt::print("  phases: {}\n", join(workload.phases));
  }
  if (!workload.counters.empty()) {
    fmt::print("  counters: {}\n", join(workload.counters));
  }
  fmt::print("\n");
}

}  // namespace

int list_command(const Names& names) {
  for (const std::string& name : names.empty() ? names_of(workloads()) : names) {
    print_workload(find_workload(name));
  }
  return exit_done;
}

}  // namespace residua::bench
