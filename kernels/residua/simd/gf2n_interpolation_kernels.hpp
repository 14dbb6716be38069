#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

/// The micro-kernels of the matrix product by evaluation and interpolation, as in Toom-Cook.
///
/// If n = 4 m, an element is a polynomial of m terms over the subfield GF(16). The product of two
/// is fixed by its values at 2 m - 1 points of GF(16). So a matrix product is 2 m - 1 products
/// over GF(16), against the m^2 that the maps on byte planes amount to. GF(4) lies within
/// GF(16), and takes one product.
namespace residua::simd::gf2n {

inline constexpr std::size_t max_points = 4 * max_planes - 1;

/// The product in GF(16) = GF(2)[y] / (y^4 + y + 1). Vector code may use it only for constants.
constexpr unsigned nibble_product(unsigned a, unsigned b) {
  unsigned product = 0;
  for (; b != 0; b >>= 1) {
    product ^= a * (b & 1);
    a = a << 1 ^ (a >> 3) * 0b10011;
  }
  return product;
}

/// What the kernels know about a field. The maps are written by Kernels::make_map.
struct Interpolation {
  std::size_t planes;
  std::size_t points;
  /// Map j planes + q takes plane q to its share of the values at the points 2 j, in the low
  /// nibble, and 2 j + 1, in the high one.
  const std::uint8_t* evaluation_maps;
  /// Map t planes + p takes a value at point t to its share of plane p.
  const std::uint8_t* interpolation_maps;
};

/// All are null at a level that has no such product.
struct InterpolationKernels {
  /// Writes the values of b, of up to max_depth rows, in an order of the level's own. They take at
  /// most points (depth + 1) bytes for each column, up to a whole line of columns.
  void (*evaluate)(const Interpolation& field, Rows<const std::uint8_t> b, std::size_t depth,
                   std::size_t width, std::uint8_t* values);

  /// c += a b, where b.data points to the values of b. It reads a line of each plane of a.
  void (*multiply_add)(const Interpolation& field, const Product<std::uint8_t>& product);

  static InterpolationKernels portable() { return {}; }
  static InterpolationKernels avx2();
  static InterpolationKernels avx512();
};

}  // namespace residua::simd::gf2n
