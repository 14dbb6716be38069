#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/charpoly_kernels.hpp"
#include "residua/simd/generic/eigen/hessenberg.hpp"
#include "residua/simd/generic/eigen/recurrence.hpp"

namespace residua::simd::generic {

/// CharpolyKernels::division_step. The compiler vectorises it; `Level` keeps its copies apart.
template <class Level>
void division_step(const DivisionStep& step, const std::uint16_t* divisor, std::size_t count,
                   std::uint16_t* rest) {
  const std::uint16_t p = step.p;
  const std::uint16_t reciprocal = step.reciprocal;
  const std::uint16_t low = step.low;
  const std::uint16_t high = step.high;
  // From the top down, since the next step waits for the leading terms.
  for (std::size_t block = (count + division_block - 1) / division_block; block-- > 0;) {
    const std::uint16_t* x = divisor + block * division_block;
    const std::uint16_t* shifted = x - 1;
    std::uint16_t* y = rest + block * division_block;
#pragma omp simd
    for (std::size_t i = 0; i < division_block; ++i) {
      const auto sum = static_cast<std::uint16_t>(y[i] + low * x[i] + high * shifted[i]);
      const auto quotient = static_cast<std::uint16_t>(std::uint32_t{sum} * reciprocal >> 16);
      const auto excess = static_cast<std::int16_t>(sum - quotient * p - p);
      y[i] = static_cast<std::uint16_t>(excess + (p & excess >> 15));
    }
  }
}

template <class Sums>
CharpolyKernels charpoly_table() {
  return {Sums::width, Hessenberg<Sums>::characteristic_polynomial, Recurrence<Sums>::find,
          division_step<Sums>};
}

}  // namespace residua::simd::generic
