#include "residua/simd/charpoly_kernels.hpp"
#include "residua/simd/generic/eigen/hessenberg.hpp"
#include "residua/simd/generic/eigen/recurrence.hpp"
#include "residua/simd/portable/lanes50.hpp"

namespace residua::simd {

CharpolyKernels CharpolyKernels::portable() {
  using Lanes = portable::Lanes50;
  return {Lanes::width, generic::Hessenberg<Lanes>::characteristic_polynomial,
          generic::Recurrence<Lanes>::find};
}

}  // namespace residua::simd
