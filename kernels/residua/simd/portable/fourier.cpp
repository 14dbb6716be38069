#include "residua/simd/generic/multimod/fourier_sum.hpp"

namespace residua::simd {
namespace {

/// Every x86-64 and AArch64 CPU has these.
struct PairOfDoubles {
  static constexpr std::size_t bytes = 16;
};

}  // namespace

FourierKernels FourierKernels::portable() {
  return generic::fourier_kernels<PairOfDoubles>();
}

}  // namespace residua::simd
