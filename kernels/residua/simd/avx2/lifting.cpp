#include "residua/simd/generic/linalg/lifting.hpp"

#include "residua/simd/avx2/registers.hpp"

namespace residua::simd {

LiftingKernels LiftingKernels::avx2() {
  return generic::Lifting<avx2::Registers>::table();
}

}  // namespace residua::simd
