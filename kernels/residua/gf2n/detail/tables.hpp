#pragma once

#include <cstdint>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/gf2n/field_polynomial.hpp"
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
  simd::gf2n::Constants constants = {};  ///< points into the vectors below

  residua::detail::AlignedVector<std::uint8_t> maps;
  residua::detail::AlignedVector<std::uint8_t> inverses;
  residua::detail::AlignedVector<std::uint8_t> map_maps;
};

}  // namespace residua::gf2n::detail
