#pragma once

#include <cstdint>
#include <string>

namespace residua::bench {

struct Machine {
  std::string host;
  std::string cpu;
  /// The widest x86 vectors that another library can use here: "avx512", "avx2", "avx" or "none".
  /// Residua's levels of these names need more. Empty if it is not known.
  std::string cpu_vectors;
  /// Cores and memory are those that this process may use, within its affinity and its container.
  std::uint64_t cores = 0;
  std::uint64_t memory_bytes = 0;
  std::string os;
};

const Machine& this_machine();

/// A hypervisor may give all generations of a CPU one name, such as "AMD EPYC". A name without a
/// product number therefore gets the family and the model, if they are known.
std::string describe_cpu(const std::string& name, const std::string& family,
                         const std::string& model);

/// The most memory that this process has held since it began, or since reset_peak_memory.
std::uint64_t peak_memory_bytes();
void reset_peak_memory();

/// Asks the kernel to end this process before others when memory runs out.
void volunteer_for_out_of_memory();

}  // namespace residua::bench
