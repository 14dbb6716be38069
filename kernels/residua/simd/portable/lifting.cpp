#include "residua/simd/generic/linalg/lifting.hpp"

#include "residua/simd/portable/registers.hpp"

namespace residua::simd {

LiftingKernels LiftingKernels::portable() {
  return generic::Lifting<portable::Registers>::table();
}

}  // namespace residua::simd
