#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

/// The kernels on byte planes are written over a level's Lanes:
///
///   Vector, width     bytes that are added by ^, and their number
///   Entries, Words    a Vector as unsigned bytes and as words; only for TinyInverse
///   load, store       need no alignment
///   Operand, prepare  a Vector made ready for many maps
///   Map, load_map     a linear map on bytes, loaded from its map_bytes
///   apply             the image of each byte of an Operand
///   tile_vectors      the width of the tile of 4 planes that fits the registers
///   add_two           optional: adds two Vectors to a third in one instruction
///   expand_eight      optional: see BulkMaps
namespace residua::simd::gf2n {

/// Finds the planes^2 maps of one element in Constants::maps.
template <class Lanes, std::size_t Planes>
struct ElementMaps {
  static constexpr std::size_t used_bytes = Planes * Planes * Lanes::map_bytes;
  static constexpr std::size_t entry_bytes =
      (used_bytes + line_bytes - 1) / line_bytes * line_bytes;

  /// Those of the element whose bytes lie `stride` apart. With several planes they are summed
  /// from those of its nibbles into `room`, which needs entry_bytes.
  static const std::uint8_t* find(const std::uint8_t* table, const std::uint8_t* element,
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
    for (std::size_t offset = 0; offset < used_bytes; offset += Lanes::width) {
      typename Lanes::Vector sum = {};
      for (const std::uint8_t* entry : entries) {
        sum ^= Lanes::load(entry + offset);
      }
      Lanes::store(room + offset, sum);
    }
    return room;
  }
};

// Each of the following holds the maps of `Height` rows of the left factor of a product.
// at(i, k, number) is the map of that number of the element (i, k).

/// With one plane, a map is looked up when it is needed.
template <class Lanes, std::size_t Planes, std::size_t Height>
class DirectMaps {
 public:
  DirectMaps(const Constants& field, Rows<const std::uint8_t> a, std::size_t /*depth*/)
      : table_(field.maps), a_(a) {}

  const std::uint8_t* at(std::size_t i, std::size_t k, std::size_t /*number*/) const {
    return table_ + a_.data[i * a_.stride + k] * Lanes::map_bytes;
  }

 private:
  const std::uint8_t* table_;
  Rows<const std::uint8_t> a_;
};

template <class Lanes, std::size_t Planes, std::size_t Height>
class SummedMaps {
 public:
  SummedMaps(const Constants& field, Rows<const std::uint8_t> a, std::size_t depth) {
    for (std::size_t i = 0; i < Height; ++i) {
      for (std::size_t k = 0; k < depth; ++k) {
        Element::find(field.maps, a.data + i * Planes * a.stride + k, a.stride, maps_[i][k]);
      }
    }
  }

  const std::uint8_t* at(std::size_t i, std::size_t k, std::size_t number) const {
    return maps_[i][k] + number * Lanes::map_bytes;
  }

 private:
  using Element = ElementMaps<Lanes, Planes>;

  alignas(line_bytes) std::uint8_t maps_[Height][max_depth / Planes][Element::entry_bytes];
};

/// A map is itself linear in its element. expand_eight(map_maps, elements, count, maps, step)
/// uses that to compute all maps of up to 8 elements, and puts each number `step` bytes further.
template <class Lanes, std::size_t Planes, std::size_t Height>
class BulkMaps {
 public:
  BulkMaps(const Constants& field, Rows<const std::uint8_t> a, std::size_t depth) {
    for (std::size_t i = 0; i < Height; ++i) {
      for (std::size_t k = 0; k < depth; k += 8) {
        Lanes::template expand_eight<Planes>(field.map_maps,
                                             {a.data + i * Planes * a.stride + k, a.stride},
                                             depth - k, maps_[i][0][k], sizeof(maps_[i][0]));
      }
    }
  }

  const std::uint8_t* at(std::size_t i, std::size_t k, std::size_t number) const {
    return maps_[i][number][k];
  }

 private:
  static constexpr std::size_t columns = (max_depth / Planes + 7) / 8 * 8;

  alignas(line_bytes) std::uint8_t maps_[Height][Planes * Planes][columns][Lanes::map_bytes];
};

}  // namespace residua::simd::gf2n
