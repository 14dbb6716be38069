#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "residua/simd/generic/gf2n/byte_maps.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// The matrix product on `Planes` byte planes. A tile of c, up to 4 planes high, stays in
/// registers while all of b passes by.
template <class Lanes, std::size_t Planes>
class ByteProduct {
 public:
  static void multiply_add(const Constants& field, const Product<std::uint8_t>& product) {
    constexpr std::size_t tile_rows = max_planes / Planes;
    std::size_t row = 0;
    for (; row + tile_rows <= product.rows; row += tile_rows) {
      add_to_rows<tile_rows>(field, product, row);
    }
    for (; row < product.rows; ++row) {
      add_to_rows<1>(field, product, row);
    }
  }

 private:
  using Vector = typename Lanes::Vector;

  static constexpr bool adds_two = requires(Vector v) { Lanes::add_two(v, v, v); };
  static constexpr bool expands_eight = requires { &Lanes::template expand_eight<Planes>; };

  template <std::size_t Height>
  using Maps = std::conditional_t<Planes == 1, DirectMaps<Lanes, Planes, Height>,
                                  std::conditional_t<expands_eight, BulkMaps<Lanes, Planes, Height>,
                                                     SummedMaps<Lanes, Planes, Height>>>;

  template <std::size_t Height>
  static void add_to_rows(const Constants& field, const Product<std::uint8_t>& product,
                          std::size_t row) {
    const Maps<Height> maps(
        field, {product.a.data + row * Planes * product.a.stride, product.a.stride}, product.depth);
    add_to_tiles<Height, Lanes::tile_vectors>(maps, product, row, 0);
  }

  /// Covers the columns from `column` on with the widest tiles, and the rest with a narrower one.
  template <std::size_t Height, std::size_t Vectors>
  static void add_to_tiles(const Maps<Height>& maps, const Product<std::uint8_t>& product,
                           std::size_t row, std::size_t column) {
    const Rows<std::uint8_t> c = product.c;
    for (; column + (Vectors - 1) * Lanes::width < product.width;
         column += Vectors * Lanes::width) {
      add_to_tile<Height, Vectors>(maps, {product.b.data + column, product.b.stride}, product.depth,
                                   {c.data + row * Planes * c.stride + column, c.stride});
    }
    if constexpr (Vectors > 1) {
      add_to_tiles<Height, Vectors - 1>(maps, product, row, column);
    }
  }

  template <std::size_t Height, std::size_t Vectors>
  [[gnu::noinline]] static void add_to_tile(const Maps<Height>& maps, Rows<const std::uint8_t> b,
                                            std::size_t depth, Rows<std::uint8_t> c) {
    Vector tile[Height * Planes * Vectors] = {};
    constexpr std::size_t step = adds_two ? 2 : 1;
    std::size_t k = 0;
    for (; k + step <= depth; k += step) {
      accumulate<Height, Vectors, step>(maps, b, k, tile);
    }
    if (adds_two && k < depth) {
      accumulate<Height, Vectors, 1>(maps, b, k, tile);
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Height * Planes * Vectors; ++i) {
      std::uint8_t* const target = c.data + i / Vectors * c.stride + i % Vectors * Lanes::width;
      Lanes::store(target, Lanes::load(target) ^ tile[i]);
    }
  }

  /// Adds the products with `Depth` rows of b, from row k on.
  template <std::size_t Height, std::size_t Vectors, std::size_t Depth>
  [[gnu::always_inline]] static void accumulate(const Maps<Height>& maps,
                                                Rows<const std::uint8_t> b, std::size_t k,
                                                Vector* tile) {
#pragma GCC unroll 1
    for (std::size_t q = 0; q < Planes; ++q) {
      typename Lanes::Operand operands[Depth][Vectors];
#pragma GCC unroll 8
      for (std::size_t i = 0; i < Depth * Vectors; ++i) {
        const std::uint8_t* const plane = b.data + ((k + i / Vectors) * Planes + q) * b.stride;
        operands[i / Vectors][i % Vectors] =
            Lanes::prepare(Lanes::load(plane + i % Vectors * Lanes::width));
      }
#pragma GCC unroll 4
      for (std::size_t i = 0; i < Height * Planes; ++i) {
        const std::size_t number = q * Planes + i % Planes;
        const auto first = Lanes::load_map(maps.at(i / Planes, k, number));
        const auto last = Lanes::load_map(maps.at(i / Planes, k + Depth - 1, number));
#pragma GCC unroll 4
        for (std::size_t j = 0; j < Vectors; ++j) {
          Vector& sum = tile[i * Vectors + j];
          if constexpr (Depth == 2) {
            sum = Lanes::add_two(sum, Lanes::apply(first, operands[0][j]),
                                 Lanes::apply(last, operands[1][j]));
          } else {
            sum ^= Lanes::apply(first, operands[0][j]);
          }
        }
      }
    }
  }
};

}  // namespace residua::simd::gf2n
