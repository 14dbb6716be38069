#pragma once

#include "residua/simd/generic/poly/euclid.hpp"
#include "residua/simd/generic/poly/rounded_product.hpp"
#include "residua/simd/generic/poly/transform.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::simd::generic {

template <class Registers, class Lanes, auto Convolve>
PolyKernels poly_kernels(decltype(PolyKernels::euclid_steps) steps) {
  return {.euclid_steps = steps,
          .short_euclid = short_euclid<Registers>,
          .subtract_rounded_product = subtract_rounded_product<Registers>,
          .convolve = Convolve,
          .split = split<Lanes>,
          .join = join<Lanes>,
          .multiply_leaves = multiply_leaves<Lanes, Convolve>};
}

}  // namespace residua::simd::generic
