#include "residua/simd/avx2/registers.hpp"
#include "residua/simd/generic/multimod/fourier_sum.hpp"

namespace residua::simd {

FourierKernels FourierKernels::avx2() {
  return generic::fourier_kernels<avx2::Registers>();
}

}  // namespace residua::simd
