#pragma once

#include "residua/simd/generic/poly/binary.hpp"
#include "residua/simd/generic/poly/euclid.hpp"
#include "residua/simd/generic/poly/rounded_product.hpp"
#include "residua/simd/generic/poly/transform.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::simd::generic {

template <class Registers, class Butterflies, class Carryless>
PolyKernels poly_kernels(decltype(PolyKernels::euclid_steps) steps,
                         decltype(PolyKernels::convolve) convolution) {
  return {.euclid_steps = steps,
          .short_euclid = short_euclid<Registers>,
          .subtract_rounded_product = subtract_rounded_product<Registers>,
          .convolve = convolution,
          .prepare_roots = prepare_roots<Butterflies>,
          .split = split<Butterflies>,
          .multiply_leaves = multiply_leaves<Butterflies>,
          .join = join<Butterflies>,
          .add_binary_product = add_binary_product<Carryless>,
          .binary_step = binary_step<Carryless>};
}

}  // namespace residua::simd::generic
