#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/gf2n/byte_pivot.hpp"
#include "residua/simd/generic/gf2n/byte_product.hpp"
#include "residua/simd/generic/gf2n/small_inverse.hpp"
#include "residua/simd/generic/gf2n/words.hpp"
#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// Builds a level's table from its lanes of bytes, of words, and of words for single elements.
template <class Bytes, class Words, class Elements>
class KernelTable {
 public:
  static Kernels make(Kernels::Inverter invert_tiny) {
    return {{multiply_add, pivot},
            {WordKernels<Words>::multiply_add, WordKernels<Words>::pivot},
            {split<std::uint8_t>, join<std::uint8_t>},
            {split<std::uint16_t>, join<std::uint16_t>},
            {split<std::uint32_t>, join<std::uint32_t>},
            {split<std::uint64_t>, join<std::uint64_t>},
            Bytes::map_bytes,
            Bytes::make_map,
            WordKernels<Elements>::multiply,
            invert_tiny,
            invert_small,
            2 * Bytes::width};
  }

 private:
  template <std::size_t Planes>
  static constexpr RowKernels<std::uint8_t> on = {ByteProduct<Bytes, Planes>::multiply_add,
                                                  BytePivot<Bytes, Planes>::pivot};
  static constexpr RowKernels<std::uint8_t> by_planes[max_planes] = {on<1>, on<2>, on<3>, on<4>};

  static void multiply_add(const Constants& field, const Product<std::uint8_t>& product) {
    by_planes[field.planes - 1].multiply_add(field, product);
  }

  static void pivot(const Constants& field, const Pivot<std::uint8_t>& step) {
    by_planes[field.planes - 1].pivot(field, step);
  }

  static bool invert_small(const Constants& field, const std::uint8_t* a, std::size_t size,
                           std::uint8_t* out) {
    return size <= Bytes::width ? SmallInverse<Bytes, 1>::invert(field, a, size, out)
                                : SmallInverse<Bytes, 2>::invert(field, a, size, out);
  }

  // The compiler vectorises these two for the level.
  template <class Word>
  static void split(const Word* __restrict from, std::size_t count, std::size_t planes,
                    Rows<std::uint8_t> to) {
    for (std::size_t p = 0; p < sizeof(Word) && p < planes; ++p) {
      for (std::size_t j = 0; j < count; ++j) {
        to.data[p * to.stride + j] = static_cast<std::uint8_t>(from[j] >> 8 * p);
      }
    }
  }

  template <class Word>
  static void join(Rows<const std::uint8_t> from, std::size_t count, std::size_t planes,
                   Word* __restrict to) {
    for (std::size_t j = 0; j < count; ++j) {
      to[j] = from.data[j];
    }
    for (std::size_t p = 1; p < sizeof(Word) && p < planes; ++p) {
      for (std::size_t j = 0; j < count; ++j) {
        to[j] |= static_cast<Word>(Word{from.data[p * from.stride + j]} << 8 * p);
      }
    }
  }
};

}  // namespace residua::simd::gf2n
