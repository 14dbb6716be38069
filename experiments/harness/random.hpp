#pragma once

#include <bit>
#include <cstdint>
#include <random>

namespace residua::bench {

/// Random numbers that are the same on every machine. The standard fixes the engine's output,
/// but not that of its distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t word() { return engine_(); }

  /// Uniform from 0 to bound - 1. Requires bound > 0.
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t mask = ~std::uint64_t{0} >> std::countl_zero((bound - 1) | 1);
    std::uint64_t value = word() & mask;
    while (value >= bound) {
      value = word() & mask;
    }
    return value;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace residua::bench
