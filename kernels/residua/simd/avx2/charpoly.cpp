#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/charpoly_kernels.hpp"
#include "residua/simd/generic/eigen/hessenberg.hpp"
#include "residua/simd/generic/eigen/recurrence.hpp"

namespace residua::simd {

CharpolyKernels CharpolyKernels::avx2() {
  using Lanes = avx2::Lanes50;
  return {Lanes::width, generic::Hessenberg<Lanes>::characteristic_polynomial,
          generic::Recurrence<Lanes>::find};
}

}  // namespace residua::simd
