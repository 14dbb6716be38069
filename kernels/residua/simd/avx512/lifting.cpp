#include "residua/simd/generic/linalg/lifting.hpp"

#include "residua/simd/avx512/registers.hpp"

namespace residua::simd {

LiftingKernels LiftingKernels::avx512() {
  return generic::Lifting<avx512::Registers>::table();
}

}  // namespace residua::simd
