#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// The kernels on 64-bit words, over a level's Lanes:
///
///   Vector, width       words that are added by ^ and shifted by << and >>, and their number
///   load, store         need no alignment
///   Operand, prepare    a Vector made ready for many products
///   Wide, add_product   sums of 128-bit carry-less products of an Operand with one word
///   low, high           their halves
template <class Lanes>
class WordKernels {
 public:
  static std::uint64_t multiply(const Constants& field, std::uint64_t a, std::uint64_t b) {
    std::uint64_t lanes[Lanes::width];
    Lanes::store(lanes, product(field, operand(field, Vector{} ^ a), b));
    return lanes[0];
  }

  static void multiply_add(const Constants& field, const Product<std::uint64_t>& work) {
    std::size_t row = 0;
    for (; row + tile_rows <= work.rows; row += tile_rows) {
      add_to_rows<tile_rows>(field, work, row);
    }
    for (; row < work.rows; ++row) {
      add_to_rows<1>(field, work, row);
    }
  }

  /// The vector that holds the factors goes last.
  static void pivot(const Constants& field, const Pivot<std::uint64_t>& step) {
    const std::size_t last = step.column - step.column % Lanes::width;
    step.rows.data[step.row * step.rows.stride + step.column] ^= step.add_one ? 1 : 0;
    for (std::size_t j = 0; j < step.width; j += Lanes::width) {
      if (j != last) {
        pivot_strip(field, step, j);
      }
    }
    pivot_strip(field, step, last);
  }

 private:
  using Vector = typename Lanes::Vector;
  using Operand = typename Lanes::Operand;
  using Wide = typename Lanes::Wide;

  static constexpr std::size_t tile_rows = 4;

  /// One factor of each product is shifted up, so that the reduction splits it at bit 64.
  static Operand operand(const Constants& field, Vector elements) {
    return Lanes::prepare(elements << field.shift);
  }

  static Wide wide_product(const Operand& elements, std::uint64_t factor) {
    return Lanes::add_product(Wide{}, elements, factor);
  }

  /// Barrett's quotient is exact for polynomials, so it needs no correction.
  static Vector reduce(const Constants& field, Wide sum) {
    const Vector high = Lanes::high(sum);
    const Vector quotient =
        high ^ Lanes::high(wide_product(Lanes::prepare(high), field.reciprocal));
    const Wide remainder = Lanes::add_product(sum, Lanes::prepare(quotient), field.lower_terms);
    return Lanes::low(remainder) >> field.shift;
  }

  static Vector product(const Constants& field, const Operand& elements, std::uint64_t factor) {
    return reduce(field, wide_product(elements, factor));
  }

  template <std::size_t Height>
  static void add_to_rows(const Constants field, const Product<std::uint64_t> work,
                          std::size_t row) {
    const std::uint64_t* const a = work.a.data + row * work.a.stride;
    for (std::size_t j = 0; j < work.width; j += Lanes::width) {
      Wide sums[Height] = {};
      for (std::size_t k = 0; k < work.depth; ++k) {
        const Operand b = operand(field, Lanes::load(work.b.data + k * work.b.stride + j));
#pragma GCC unroll 4
        for (std::size_t i = 0; i < Height; ++i) {
          sums[i] = Lanes::add_product(sums[i], b, a[i * work.a.stride + k]);
        }
      }
#pragma GCC unroll 4
      for (std::size_t i = 0; i < Height; ++i) {
        std::uint64_t* const c = work.c.data + (row + i) * work.c.stride + j;
        Lanes::store(c, Lanes::load(c) ^ reduce(field, sums[i]));
      }
    }
  }

  static void pivot_strip(const Constants field, const Pivot<std::uint64_t> step, std::size_t j) {
    std::uint64_t* const source = step.rows.data + step.row * step.rows.stride + j;
    const Vector scaled = product(field, operand(field, Lanes::load(source)), step.reciprocal);
    Lanes::store(source, scaled);
    const Operand elements = operand(field, scaled);
    for (std::size_t i = 0; i < step.count; ++i) {
      std::uint64_t* const target = step.rows.data + i * step.rows.stride;
      if (i != step.row) {
        Lanes::store(target + j,
                     Lanes::load(target + j) ^ product(field, elements, target[step.column]));
      }
    }
  }
};

}  // namespace residua::simd::gf2n
