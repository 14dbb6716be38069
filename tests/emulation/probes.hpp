#pragma once

#include <cstddef>
#include <cstdint>

/// Plain data only: an inline function here could be emitted with AVX-512 and run on any CPU.
namespace emulation {

struct Register {
  std::uint64_t words[8];
};

struct Operands {
  Register a;
  Register b;
  Register c;
  std::uint64_t mask;
};

/// Applies one intrinsic to the operands, and leaves alone what it does not write of the result.
struct Probe {
  const char* name;
  void (*run)(const Operands& in, Register& out);
};

struct Probes {
  const Probe* first;
  std::size_t count;
};

/// The same list from probes.cpp, which is compiled once for AVX-512 and once for the emulation.
extern const Probes hardware_probes;
extern const Probes emulated_probes;

}  // namespace emulation
