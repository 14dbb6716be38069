#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_interpolation_kernels.hpp"

namespace residua::simd::gf2n {

/// The product by interpolation on `Planes` byte planes.
///
/// A byte of a sum holds the values of two rows of c, so one map does two products over GF(16) for
/// each value in a byte of b. Beyond what byte_maps.hpp asks for, Lanes has:
///
///   terms                the values in a byte of b, 1 or 2; the second is half the depth further
///   Factor, factor_map   the values of two rows of a that meet such a byte, and their map
///   make_factors         from a line with the values of two rows of a, one in each nibble
///   nibble_up, _down     shifts by 4 bits
///   short_map, look_up   a map that is applied to bytes of b, or to bytes below 16
template <class Lanes, std::size_t Planes>
class InterpolatedProduct {
 public:
  /// The values lie by line of columns, then by point, and then by row.
  static void evaluate(const Interpolation& field, Rows<const std::uint8_t> b, std::size_t depth,
                       std::size_t width, std::uint8_t* values) {
    const std::size_t steps = steps_for(depth);
    const std::size_t row_bytes = Planes * b.stride;
    for (std::size_t j = 0; j < width;
         j += line_bytes, values += field.points * stride_for(steps)) {
      for (std::size_t k = 0; k < steps; ++k) {
        const std::uint8_t* const first = b.data + k * row_bytes + j;
        const Rows<std::uint8_t> to = {values + k * line_bytes, stride_for(steps)};
        if (Lanes::terms == 2 && k + steps < depth) {
          evaluate_line<2>(field, {first, b.stride}, steps * row_bytes, to);
        } else {
          evaluate_line<1>(field, {first, b.stride}, 0, to);
        }
      }
    }
  }

  static void multiply_add(const Interpolation& field, const Product<std::uint8_t>& product) {
    for (std::size_t row = 0; row < product.rows; row += 2 * block_pairs) {
      const std::size_t rest = product.rows - row;
      Product<std::uint8_t> block = product;
      block.a.data += row * Planes * product.a.stride;
      block.c.data += row * Planes * product.c.stride;
      block.rows = rest < 2 * block_pairs ? rest : 2 * block_pairs;
      add_to_block(field, block);
    }
  }

 private:
  using Vector = typename Lanes::Vector;
  using Factors = typename Lanes::Factor[max_depth / Lanes::terms];

  static constexpr std::size_t line_vectors = line_bytes / Lanes::width;
  static constexpr std::size_t most_points = 4 * Planes - 1;
  static constexpr std::size_t tile_pairs = 4;    // of rows, whose sums fill half of 16 registers
  static constexpr std::size_t block_pairs = 16;  // of rows, which share a line of b in the cache

  /// The sums of two rows, in a line of columns.
  using Sums = Vector[most_points][line_vectors];

  static std::size_t steps_for(std::size_t depth) {
    return (depth + Lanes::terms - 1) / Lanes::terms;
  }

  /// An odd number of lines spreads the points over the sets of the cache.
  static std::size_t stride_for(std::size_t steps) { return (steps | 1) * line_bytes; }

  static Vector low_nibbles(Vector bytes) { return bytes & 0x0f0f0f0f0f0f0f0f; }
  static Vector high_nibbles(Vector bytes) { return low_nibbles(Lanes::nibble_down(bytes)); }

  /// Writes a line of values for each point. Those of a second row, which lies `distance` bytes
  /// after the first, go to the high nibbles.
  template <std::size_t Count>
  static void evaluate_line(const Interpolation field, Rows<const std::uint8_t> from,
                            std::size_t distance, Rows<std::uint8_t> to) {
    for (std::size_t j = 0; j < line_bytes; j += Lanes::width) {
      typename Lanes::Operand planes[Count][Planes];
      for (std::size_t i = 0; i < Count * Planes; ++i) {
        const std::uint8_t* const row = from.data + i / Planes * distance + j;
        planes[i / Planes][i % Planes] =
            Lanes::prepare(Lanes::load(row + i % Planes * from.stride));
      }
      for (std::size_t t = 0; t < field.points; t += 2) {
        Vector values[2] = {};
        for (std::size_t q = 0; q < Planes; ++q) {
          const std::size_t number = t / 2 * Planes + q;
          const auto map = Lanes::load_map(field.evaluation_maps + number * Lanes::map_bytes);
          for (std::size_t i = 0; i < Count; ++i) {
            values[i] ^= Lanes::apply(map, planes[i][q]);
          }
        }
        // The high nibbles of the first row change places with the low ones of the second.
        const Vector changes = low_nibbles(Lanes::nibble_down(values[0]) ^ values[1]);
        std::uint8_t* const target = to.data + t * to.stride + j;
        Lanes::store(target,
                     Count == 1 ? low_nibbles(values[0]) : values[0] ^ Lanes::nibble_up(changes));
        if (t + 1 < field.points) {
          Lanes::store(target + to.stride, values[1] ^ changes);
        }
      }
    }
  }

  static void add_to_block(const Interpolation& field, const Product<std::uint8_t>& block) {
    const std::size_t steps = steps_for(block.depth);
    const std::size_t pairs = (block.rows + 2 * tile_pairs - 1) / (2 * tile_pairs) * tile_pairs;
    alignas(line_bytes) Factors factors[most_points][block_pairs];
    for (std::size_t i = 0; i < pairs; ++i) {
      // Rows past the end repeat the last one, and their sums are dropped.
      const std::size_t row = 2 * i < block.rows ? 2 * i : block.rows - 1;
      const std::size_t row_bytes = Planes * block.a.stride;
      alignas(line_bytes) std::uint8_t values[most_points][line_bytes];
      evaluate_line<2>(field, {block.a.data + row * row_bytes, block.a.stride},
                       row + 1 < block.rows ? row_bytes : 0, {values[0], line_bytes});
      for (std::size_t t = 0; t < field.points; ++t) {
        Lanes::make_factors(values[t], steps, factors[t][i]);
      }
    }
    const std::uint8_t* values = block.b.data;
    for (std::size_t j = 0; j < block.width; j += line_bytes) {
      Sums sums[block_pairs];
      for (std::size_t t = 0; t < field.points; ++t, values += stride_for(steps)) {
        for (std::size_t i = 0; i < pairs; i += tile_pairs) {
          multiply_tile(factors[t] + i, values, steps, sums + i, t);
        }
      }
      for (std::size_t row = 0; row < block.rows; row += 2) {
        interpolate(field, sums[row / 2], row + 1 < block.rows,
                    {block.c.data + row * Planes * block.c.stride + j, block.c.stride});
      }
    }
  }

  [[gnu::noinline]] static void multiply_tile(const Factors* factors, const std::uint8_t* values,
                                              std::size_t steps, Sums* sums, std::size_t point) {
    Vector tile[tile_pairs * line_vectors] = {};
#pragma GCC unroll 2
    for (std::size_t k = 0; k < steps; ++k) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < tile_pairs * line_vectors; ++i) {
        const Vector row = Lanes::load(values + k * line_bytes + i % line_vectors * Lanes::width);
        tile[i] ^= Lanes::look_up(Lanes::factor_map(factors[i / line_vectors][k]), row);
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < tile_pairs * line_vectors; ++i) {
      sums[i / line_vectors][point][i % line_vectors] = tile[i];
    }
  }

  /// Adds to a line of one row of c, or of two.
  static void interpolate(const Interpolation field, const Sums& sums, bool has_second,
                          Rows<std::uint8_t> c) {
    for (std::size_t j = 0; j < line_vectors; ++j) {
      Vector planes[2 * Planes] = {};
      for (std::size_t t = 0; t < field.points; ++t) {
        for (std::size_t p = 0; p < Planes; ++p) {
          const std::size_t number = t * Planes + p;
          const auto map = Lanes::short_map(field.interpolation_maps + number * Lanes::map_bytes);
          planes[p] ^= Lanes::look_up(map, low_nibbles(sums[t][j]));
          planes[Planes + p] ^= Lanes::look_up(map, high_nibbles(sums[t][j]));
        }
      }
#pragma GCC unroll 8
      for (std::size_t p = 0; p < 2 * Planes; ++p) {
        if (p < Planes || has_second) {
          std::uint8_t* const target = c.data + p * c.stride + j * Lanes::width;
          Lanes::store(target, Lanes::load(target) ^ planes[p]);
        }
      }
    }
  }
};

/// Builds a level's table.
template <class Lanes>
class InterpolationTable {
 public:
  static InterpolationKernels make() { return {evaluate, multiply_add}; }

 private:
  template <std::size_t Planes>
  static constexpr InterpolationKernels on = {InterpolatedProduct<Lanes, Planes>::evaluate,
                                              InterpolatedProduct<Lanes, Planes>::multiply_add};
  static constexpr InterpolationKernels by_planes[max_planes] = {on<1>, on<2>, on<3>, on<4>};

  static void evaluate(const Interpolation& field, Rows<const std::uint8_t> b, std::size_t depth,
                       std::size_t width, std::uint8_t* values) {
    by_planes[field.planes - 1].evaluate(field, b, depth, width, values);
  }

  static void multiply_add(const Interpolation& field, const Product<std::uint8_t>& product) {
    by_planes[field.planes - 1].multiply_add(field, product);
  }
};

}  // namespace residua::simd::gf2n
