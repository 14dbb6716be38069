#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// The row kernels on `Planes` byte planes, over a level's Lanes:
///
///   Vector, width         bytes that are added by ^, and their number
///   load, store           need no alignment
///   Operand, prepare      a Vector made ready for many maps
///   Map, load_map, apply  a linear map on each byte, loaded from its map_bytes
///   tile_vectors          the width of the tile of 4 planes that fits the registers
///   unrolled_depth        how many products are summed before they are added to the tile
template <class Lanes, std::size_t Planes>
class ByteKernels {
 public:
  static void multiply_add(const Constants& field, const Product<std::uint8_t>& product) {
    std::size_t row = 0;
    for (; row + tile_rows <= product.rows; row += tile_rows) {
      add_to_rows<tile_rows>(field, product, row);
    }
    for (; row < product.rows; ++row) {
      add_to_rows<1>(field, product, row);
    }
  }

  static void pivot(const Constants& field, const Pivot<std::uint8_t>& step) {
    if (step.width <= Lanes::width) {
      pivot_strip<1>(field.maps, step, 0);
    } else if constexpr (Planes == 1) {
      pivot_by_strips(field.maps, step);
    } else {
      pivot_by_rows(field.maps, step);
    }
  }

 private:
  using Vector = typename Lanes::Vector;
  using Operand = typename Lanes::Operand;

  static constexpr std::size_t tile_rows = max_planes / Planes;
  static constexpr std::size_t element_bytes = Planes * Planes * Lanes::map_bytes;
  static constexpr std::size_t entry_bytes =
      (element_bytes + line_bytes - 1) / line_bytes * line_bytes;

  /// The maps of the element whose bytes lie `stride` apart. With several planes they are summed
  /// from those of its nibbles into `room`, which needs entry_bytes.
  static const std::uint8_t* maps_of(const std::uint8_t* table, const std::uint8_t* element,
                                     std::size_t stride, std::uint8_t* room) {
    if constexpr (Planes == 1) {
      return table + *element * Lanes::map_bytes;
    }
    const std::uint8_t* entries[2 * Planes];
    for (std::size_t p = 0; p < Planes; ++p) {
      const std::size_t byte = element[p * stride];
      entries[2 * p] = table + (32 * p + (byte & 15)) * entry_bytes;
      entries[2 * p + 1] = table + (32 * p + 16 + (byte >> 4)) * entry_bytes;
    }
    for (std::size_t offset = 0; offset < element_bytes; offset += Lanes::width) {
      Vector sum = {};
      for (const std::uint8_t* entry : entries) {
        sum ^= Lanes::load(entry + offset);
      }
      Lanes::store(room + offset, sum);
    }
    return room;
  }

  /// The maps of some rows of a. With one plane they are looked up as they are needed.
  template <std::size_t Height>
  struct Factors {
    const std::uint8_t* table;
    Rows<const std::uint8_t> a;
    alignas(line_bytes)
        std::uint8_t expanded[Height][Planes == 1 ? 1 : (max_depth / Planes + 1) * entry_bytes];

    /// The map from plane t of all b to plane i of the tile.
    typename Lanes::Map map(std::size_t i, std::size_t t) const {
      if constexpr (Planes == 1) {
        return Lanes::load_map(table + a.data[i * a.stride + t] * Lanes::map_bytes);
      }
      return Lanes::load_map(expanded[i / Planes] + (t * Planes + i % Planes) * Lanes::map_bytes);
    }
  };

  template <std::size_t Height>
  static void add_to_rows(const Constants& field, const Product<std::uint8_t>& product,
                          std::size_t row) {
    Factors<Height> factors;
    factors.table = field.maps;
    factors.a = {product.a.data + row * Planes * product.a.stride, product.a.stride};
    for (std::size_t i = 0; Planes > 1 && i < Height; ++i) {
      for (std::size_t k = 0; k < product.depth; ++k) {
        maps_of(factors.table, factors.a.data + i * Planes * factors.a.stride + k, factors.a.stride,
                factors.expanded[i] + k * element_bytes);
      }
    }
    add_to_tiles<Height, Lanes::tile_vectors>(factors, product, row, 0);
  }

  /// Covers the columns from `column` on with the widest tiles, and the rest with a narrower one.
  template <std::size_t Height, std::size_t Vectors>
  static void add_to_tiles(const Factors<Height>& factors, const Product<std::uint8_t>& product,
                           std::size_t row, std::size_t column) {
    const Rows<std::uint8_t> c = product.c;
    for (; column + (Vectors - 1) * Lanes::width < product.width;
         column += Vectors * Lanes::width) {
      add_to_tile<Height, Vectors>(factors, {product.b.data + column, product.b.stride},
                                   product.depth * Planes,
                                   {c.data + row * Planes * c.stride + column, c.stride});
    }
    if constexpr (Vectors > 1) {
      add_to_tiles<Height, Vectors - 1>(factors, product, row, column);
    }
  }

  template <std::size_t Height, std::size_t Vectors>
  [[gnu::noinline]] static void add_to_tile(const Factors<Height>& factors,
                                            Rows<const std::uint8_t> b, std::size_t depth,
                                            Rows<std::uint8_t> c) {
    Vector tile[Height * Planes * Vectors];
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Height * Planes * Vectors; ++i) {
      tile[i] = Lanes::load(c.data + i / Vectors * c.stride + i % Vectors * Lanes::width);
    }
    std::size_t t = 0;
    for (; t + Lanes::unrolled_depth <= depth; t += Lanes::unrolled_depth) {
      accumulate<Height, Vectors, Lanes::unrolled_depth>(factors, b, t, tile);
    }
    static_assert(Lanes::unrolled_depth <= 2);
    if (Planes % Lanes::unrolled_depth != 0 && t < depth) {
      accumulate<Height, Vectors, 1>(factors, b, t, tile);
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Height * Planes * Vectors; ++i) {
      Lanes::store(c.data + i / Vectors * c.stride + i % Vectors * Lanes::width, tile[i]);
    }
  }

  template <std::size_t Height, std::size_t Vectors, std::size_t Depth>
  [[gnu::always_inline]] static void accumulate(const Factors<Height>& factors,
                                                Rows<const std::uint8_t> b, std::size_t t,
                                                Vector* tile) {
    Operand operands[Depth][Vectors];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Depth * Vectors; ++i) {
      operands[i / Vectors][i % Vectors] = Lanes::prepare(
          Lanes::load(b.data + (t + i / Vectors) * b.stride + i % Vectors * Lanes::width));
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Height * Planes; ++i) {
      const typename Lanes::Map first = factors.map(i, t);
      const typename Lanes::Map last = factors.map(i, t + Depth - 1);
#pragma GCC unroll 4
      for (std::size_t j = 0; j < Vectors; ++j) {
        Vector sum = Lanes::apply(first, operands[0][j]);
        if constexpr (Depth == 2) {
          sum ^= Lanes::apply(last, operands[1][j]);
        }
        tile[i * Vectors + j] ^= sum;
      }
    }
  }

  /// Plane p of the product of an element, given by its maps, and a vector of elements.
  static Vector multiply(const std::uint8_t* maps, const Operand* planes, std::size_t p) {
    Vector sum = {};
    for (std::size_t q = 0; q < Planes; ++q) {
      sum ^= Lanes::apply(Lanes::load_map(maps + (q * Planes + p) * Lanes::map_bytes), planes[q]);
    }
    return sum;
  }

  static void add_product(const std::uint8_t* maps, const Operand* planes, std::uint8_t* target,
                          std::size_t stride) {
    Vector sums[Planes];
    for (std::size_t p = 0; p < Planes; ++p) {
      sums[p] = Lanes::load(target + p * stride) ^ multiply(maps, planes, p);
    }
    for (std::size_t p = 0; p < Planes; ++p) {
      Lanes::store(target + p * stride, sums[p]);
    }
  }

  static void load_operands(const std::uint8_t* source, std::size_t stride, Operand* planes) {
    for (std::size_t p = 0; p < Planes; ++p) {
      planes[p] = Lanes::prepare(Lanes::load(source + p * stride));
    }
  }

  /// Scales the pivot row from column `begin` to `end`.
  static void scale_pivot_row(const std::uint8_t* table, const Pivot<std::uint8_t>& step,
                              std::size_t begin, std::size_t end) {
    // The 1 is added in a register, since a vector load would stall behind the store of a byte.
    struct Impulse {
      std::uint8_t before[Lanes::width];
      std::uint8_t one[Lanes::width];
    };
    static constexpr Impulse impulse = {{}, {1}};
    std::uint8_t reciprocal[Planes];
    for (std::size_t p = 0; p < Planes; ++p) {
      reciprocal[p] = static_cast<std::uint8_t>(step.reciprocal >> 8 * p);
    }
    alignas(line_bytes) std::uint8_t room[entry_bytes];
    const std::uint8_t* const maps = maps_of(table, reciprocal, 1, room);
    const std::size_t stride = step.rows.stride;
    std::uint8_t* const row = step.rows.data + step.row * Planes * stride;
    for (std::size_t j = begin; j < end; j += Lanes::width) {
      const bool here = step.add_one && step.column - j < Lanes::width;
      const std::size_t window = here ? Lanes::width - (step.column - j) : 0;
      Operand planes[Planes];
      load_operands(row + j, stride, planes);
      planes[0] =
          Lanes::prepare(Lanes::load(row + j) ^
                         Lanes::load(reinterpret_cast<const std::uint8_t*>(&impulse) + window));
      for (std::size_t p = 0; p < Planes; ++p) {
        Lanes::store(row + p * stride + j, multiply(maps, planes, p));
      }
    }
  }

  /// The step on `Vectors` vectors from column `begin`, with the pivot row in registers.
  template <std::size_t Vectors>
  static void pivot_strip(const std::uint8_t* table, const Pivot<std::uint8_t>& step,
                          std::size_t begin) {
    scale_pivot_row(table, step, begin, begin + Vectors * Lanes::width);
    const std::size_t stride = step.rows.stride;
    const std::size_t column = step.column;
    std::uint8_t* const source = step.rows.data + step.row * Planes * stride;
    std::uint8_t* const end = step.rows.data + step.count * Planes * stride;
    Operand planes[Vectors][Planes];
    for (std::size_t j = 0; j < Vectors; ++j) {
      load_operands(source + begin + j * Lanes::width, stride, planes[j]);
    }
    const auto update = [&](std::uint8_t* target) {
      alignas(line_bytes) std::uint8_t room[entry_bytes];
      const std::uint8_t* const maps = maps_of(table, target + column, stride, room);
      for (std::size_t j = 0; j < Vectors; ++j) {
        add_product(maps, planes[j], target + begin + j * Lanes::width, stride);
      }
    };
    // The rows below go first, since the next step waits for one of them.
    for (std::uint8_t* target = source + Planes * stride; target < end; target += Planes * stride) {
      update(target);
    }
    for (std::uint8_t* target = step.rows.data; target < source; target += Planes * stride) {
      update(target);
    }
  }

  /// For maps that are cheap to look up again. The strip that holds the factors goes last.
  static void pivot_by_strips(const std::uint8_t* table, const Pivot<std::uint8_t>& step) {
    constexpr std::size_t strip = Lanes::tile_vectors * Lanes::width;
    const std::size_t whole = (step.width + Lanes::width - 1) / strip * strip;
    const auto cover = [&](std::size_t begin) {
      if (begin < whole) {
        pivot_strip<Lanes::tile_vectors>(table, step, begin);
      } else {
        pivot_strip<1>(table, step, begin);
      }
    };
    const std::size_t last =
        step.column - step.column % (step.column < whole ? strip : Lanes::width);
    for (std::size_t j = 0; j < step.width; j += j < whole ? strip : Lanes::width) {
      if (j != last) {
        cover(j);
      }
    }
    cover(last);
  }

  static void pivot_by_rows(const std::uint8_t* table, const Pivot<std::uint8_t> step) {
    scale_pivot_row(table, step, 0, step.width);
    const std::size_t stride = step.rows.stride;
    const std::uint8_t* const source = step.rows.data + step.row * Planes * stride;
    for (std::size_t i = 0; i < step.count; ++i) {
      if (i == step.row) {
        continue;
      }
      std::uint8_t* const target = step.rows.data + i * Planes * stride;
      alignas(line_bytes) std::uint8_t room[entry_bytes];
      const std::uint8_t* const maps = maps_of(table, target + step.column, stride, room);
      for (std::size_t j = 0; j < step.width; j += Lanes::width) {
        Operand planes[Planes];
        load_operands(source + j, stride, planes);
        add_product(maps, planes, target + j, stride);
      }
    }
  }
};

}  // namespace residua::simd::gf2n
