#pragma once

#include <cstdint>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/gf2n/field_polynomial.hpp"
#include "residua/simd/gf2n_interpolation_kernels.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::gf2n::detail {

/// All that is computed once for a field, in the form that the active level's kernels take.
struct Tables {
  /// Requires an irreducible polynomial.
  explicit Tables(const FieldPolynomial& modulus);
  Tables(const Tables&) = delete;
  Tables& operator=(const Tables&) = delete;

  /// Whether rows are kept as byte planes, and not as 64-bit words.
  bool has_byte_planes() const { return polynomial.degree <= 8 * int{simd::gf2n::max_planes}; }

  FieldPolynomial polynomial;
  const simd::gf2n::Kernels& kernels;
  const simd::gf2n::InterpolationKernels& interpolation_kernels;
  simd::gf2n::Constants constants = {};          ///< points into the vectors below
  simd::gf2n::Interpolation interpolation = {};  ///< likewise; without points if it does not apply

  residua::detail::AlignedVector<std::uint8_t> maps;
  residua::detail::AlignedVector<std::uint8_t> inverses;
  residua::detail::AlignedVector<std::uint8_t> map_maps;
  residua::detail::AlignedVector<std::uint8_t> evaluation_maps;
  residua::detail::AlignedVector<std::uint8_t> interpolation_maps;
};

}  // namespace residua::gf2n::detail
