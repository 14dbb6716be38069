#include "residua/simd/avx512/registers.hpp"
#include "residua/simd/generic/multimod/fourier_sum.hpp"

namespace residua::simd {

FourierKernels FourierKernels::avx512() {
  return generic::fourier_kernels<avx512::Registers>();
}

}  // namespace residua::simd
