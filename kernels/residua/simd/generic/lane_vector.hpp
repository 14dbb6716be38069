#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

/// Kernels that are written once and compiled for each level. Every template takes a type of the
/// level's namespace, such as its Registers, which keeps the compiled copies apart.
namespace residua::simd::generic {

template <class Lane, std::size_t Bytes>
struct LaneVectorType {
  // GCC drops the attribute from an alias template.
  typedef Lane Type __attribute__((vector_size(Bytes)));
};

/// A register seen as lanes of one type, with the operators of GCC's vector extension.
template <class Registers, class Lane>
using LaneVector = typename LaneVectorType<Lane, Registers::bytes>::Type;

template <class Registers, class Lane>
inline constexpr std::size_t lane_count = Registers::bytes / sizeof(Lane);

template <class Registers, class Lane>
LaneVector<Registers, Lane> splat(Lane value) {
  return LaneVector<Registers, Lane>{} + value;
}

template <class Registers, class Lane>
Uint128 sum_of_lanes(LaneVector<Registers, Lane> values) {
  Uint128 sum = 0;
  for (std::size_t lane = 0; lane < lane_count<Registers, Lane>; ++lane) {
    sum += values[lane];
  }
  return sum;
}

/// Calls `step(first, count)` for each run of `Width` among `size` elements, the last being
/// shorter. Once inlined, the count is a constant in the main loop.
template <std::size_t Width, class Step>
[[gnu::always_inline]] inline void in_runs(std::size_t size, Step step) {
  std::size_t first = 0;
#pragma GCC unroll 2
  for (; first + Width <= size; first += Width) {
    step(first, Width);
  }
  if (first < size) {
    step(first, size - first);
  }
}

}  // namespace residua::simd::generic
