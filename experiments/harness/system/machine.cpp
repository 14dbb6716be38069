#include "experiments/harness/system/machine.hpp"

#include <fmt/format.h>
#include <sched.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "text/text.hpp"

namespace residua::bench {
namespace {

/// What follows `label` on the first line of a file that begins with it, or else empty text.
std::string field_of(const char* file, std::string_view label) {
  std::ifstream stream(file);
  for (std::string line; std::getline(stream, line);) {
    if (line.starts_with(label)) {
      std::string_view value = std::string_view(line).substr(label.size());
      text::take_while(value, [](char c) { return text::is_one_of(c, " \t:=\""); });
      return std::string(value.substr(0, value.find('"')));
    }
  }
  return {};
}

/// Applies the limits of this process's control group, and of those above it. A limit of "max"
/// fails to be read as a number, which leaves it out.
void apply_control_groups(Machine& machine) {
  std::filesystem::path group = "/sys/fs/cgroup";
  for (const auto& part : std::filesystem::path("./" + field_of("/proc/self/cgroup", "0::"))) {
    group /= part;
    std::uint64_t limit = 0;
    std::uint64_t period = 0;
    if (std::ifstream(group / "memory.max") >> limit) {
      machine.memory_bytes = std::min(machine.memory_bytes, limit);
    }
    if (std::ifstream(group / "cpu.max") >> limit >> period) {
      machine.cores = std::min(machine.cores, std::max<std::uint64_t>(1, limit / period));
    }
  }
}

const char* widest_vectors() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx512vl")) {
    return "avx512";
  }
  if (__builtin_cpu_supports("avx2")) {
    return "avx2";
  }
  if (__builtin_cpu_supports("avx")) {
    return "avx";
  }
#endif
  return "none";
}

Machine inspect_machine() {
  utsname system{};
  uname(&system);
  cpu_set_t allowed;
  const bool has_affinity = sched_getaffinity(0, sizeof(allowed), &allowed) == 0;
  const std::string cpu = field_of("/proc/cpuinfo", "model name");
  const std::string distribution = field_of("/etc/os-release", "PRETTY_NAME");

  Machine machine;
  machine.host = system.nodename;
  machine.cpu =
      describe_cpu(cpu.empty() ? system.machine : cpu, field_of("/proc/cpuinfo", "cpu family"),
                   field_of("/proc/cpuinfo", "model\t"));
  machine.cpu_vectors = widest_vectors();
  machine.cores = has_affinity ? CPU_COUNT(&allowed) : sysconf(_SC_NPROCESSORS_ONLN);
  machine.memory_bytes = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  machine.os = fmt::format("{}{}{} {}", distribution, distribution.empty() ? "" : ", ",
                           system.sysname, system.release);
  apply_control_groups(machine);
  return machine;
}

}  // namespace

const Machine& this_machine() {
  static const Machine machine = inspect_machine();
  return machine;
}

std::string describe_cpu(const std::string& name, const std::string& family,
                         const std::string& model) {
  // What follows '@' is the clock rate.
  const bool has_number = name.find_first_of("0123456789") < name.find('@');
  return has_number || family.empty()
             ? name
             : fmt::format("{} (family {}, model {})", name, family, model);
}

std::uint64_t peak_memory_bytes() {
  return 1024 * std::strtoull(field_of("/proc/self/status", "VmHWM").c_str(), nullptr, 10);
}

void reset_peak_memory() {
  std::ofstream("/proc/self/clear_refs") << "5";
}

void volunteer_for_out_of_memory() {
  std::ofstream("/proc/self/oom_score_adj") << "1000";
}

}  // namespace residua::bench
