#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/gf2n/byte_maps.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// A step of elimination on `Planes` byte planes.
template <class Lanes, std::size_t Planes>
class BytePivot {
 public:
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
  using Maps = ElementMaps<Lanes, Planes>;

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
    alignas(line_bytes) std::uint8_t room[Maps::entry_bytes];
    const std::uint8_t* const maps = Maps::find(table, reciprocal, 1, room);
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
      alignas(line_bytes) std::uint8_t room[Maps::entry_bytes];
      const std::uint8_t* const maps = Maps::find(table, target + column, stride, room);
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
      alignas(line_bytes) std::uint8_t room[Maps::entry_bytes];
      const std::uint8_t* const maps = Maps::find(table, target + step.column, stride, room);
      for (std::size_t j = 0; j < step.width; j += Lanes::width) {
        Operand planes[Planes];
        load_operands(source + j, stride, planes);
        add_product(maps, planes, target + j, stride);
      }
    }
  }
};

}  // namespace residua::simd::gf2n
