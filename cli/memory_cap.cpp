#include "cli/memory_cap.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>

namespace residua::cli {
namespace {

/// In bytes, the value of a line such as "MemAvailable: 123 kB".
std::optional<rlim_t> read_size(const char* file, const std::string& key) {
  std::ifstream in(file);
  for (std::string word; in >> word;) {
    if (rlim_t kilobytes = 0; word == key && in >> kilobytes) {
      return kilobytes * 1024;
    }
  }
  return std::nullopt;
}

/// The least limit of the process's control group and of those above it.
rlim_t control_group_limit() {
  rlim_t least = RLIM_INFINITY;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (!line.starts_with("0::/")) {
      continue;
    }
    std::filesystem::path folder = "/sys/fs/cgroup";
    for (const std::filesystem::path& part : std::filesystem::path("./" + line.substr(4))) {
      folder /= part;
      if (rlim_t limit = 0; std::ifstream(folder / "memory.max") >> limit) {
        least = std::min(least, limit);
      }
    }
  }
  return least;
}

}  // namespace

void cap_memory() {
  const std::optional<rlim_t> available = read_size("/proc/meminfo", "MemAvailable:");
  const std::optional<rlim_t> mapped = read_size("/proc/self/status", "VmData:");
  rlimit limit{};
  if (!available || !mapped || getrlimit(RLIMIT_DATA, &limit) != 0) {
    return;
  }
  const rlim_t swap = read_size("/proc/meminfo", "SwapFree:").value_or(0);
  const rlim_t room = std::min(*available + swap, control_group_limit());
  limit.rlim_cur = std::min(limit.rlim_cur, *mapped + room);
  setrlimit(RLIMIT_DATA, &limit);
}

}  // namespace residua::cli
