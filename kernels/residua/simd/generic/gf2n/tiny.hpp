#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// Kernels::invert_tiny with each row of [a | I] in one vector. See gf2n_byte_maps.hpp for Lanes.
template <class Lanes>
bool invert_tiny(const Constants& field, const std::uint8_t* a, std::size_t size,
                 std::uint8_t* out) {
  static_assert(Lanes::width >= 2 * tiny_size);
  const auto times = [maps = field.maps](std::size_t factor, const typename Lanes::Operand& row) {
    return Lanes::apply(Lanes::load_map(maps + factor * Lanes::map_bytes), row);
  };
  alignas(Lanes::width) std::uint8_t rows[tiny_size][Lanes::width];
  for (std::size_t i = 0; i < size; ++i) {
    Lanes::store(rows[i], typename Lanes::Vector{});
    for (std::size_t j = 0; j < tiny_size && j < size; ++j) {
      rows[i][j] = a[i * size + j];
    }
    rows[i][tiny_size + i] = 1;
  }
  for (std::size_t k = 0; k < size; ++k) {
    // A row without a pivot gains those below it until it has one.
    for (std::size_t donor = k + 1; rows[k][k] == 0; ++donor) {
      if (donor == size) {
        return false;
      }
      Lanes::store(rows[k], Lanes::load(rows[k]) ^ Lanes::load(rows[donor]));
    }
    const auto scaled = times(field.inverses[rows[k][k]], Lanes::prepare(Lanes::load(rows[k])));
    const auto pivot_row = Lanes::prepare(scaled);
    for (std::size_t i = 0; i < size; ++i) {
      Lanes::store(rows[i], Lanes::load(rows[i]) ^ times(rows[i][k], pivot_row));
    }
    Lanes::store(rows[k], scaled);
  }
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < tiny_size && j < size; ++j) {
      out[i * size + j] = rows[i][tiny_size + j];
    }
  }
  return true;
}

}  // namespace residua::simd::gf2n
