#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// Gauss-Jordan inversion in place of a matrix with one plane, whose rows fit `Vectors` vectors.
/// See byte_maps.hpp for Lanes.
///
/// Each pivot waits for the one before it. So while a panel of a few rows is reduced, the other
/// rows gain the previous panel from registers, a few of them after each pivot.
template <class Lanes, std::size_t Vectors>
class SmallInverse {
 public:
  static constexpr std::size_t width = Vectors * Lanes::width;

  /// As Kernels::invert_small.
  [[gnu::flatten]] static bool invert(const Constants& field, const std::uint8_t* a,
                                      std::size_t size, std::uint8_t* out) {
    alignas(line_bytes) Row rows[width];
    std::uint8_t origins[width];
    for (std::size_t i = 0; i < size; ++i) {
      __builtin_memset(rows[i], 0, width);
      copy_row(a + i * size, (size - i) * size, rows[i]);
      origins[i] = static_cast<std::uint8_t>(i);
    }
    if (!reduce(field, rows, size, origins)) {
      return false;
    }
    // Swapping columns of a matrix swaps the rows of its inverse.
    std::uint8_t sources[width];
    for (std::size_t i = 0; i < size; ++i) {
      sources[origins[i]] = static_cast<std::uint8_t>(i);
    }
    for (std::size_t i = 0; i < size; ++i) {
      copy_row(rows[sources[i]], (size - i) * size, out + i * size);
    }
    return true;
  }

 private:
  using Vector = typename Lanes::Vector;
  using Operand = typename Lanes::Operand;
  using Row = std::uint8_t[width];

  static constexpr std::size_t panel_rows = 4 / Vectors;

  /// A reduced panel, and the rows that have yet to gain it. These wrap around at the last row.
  struct Update {
    Operand panel[panel_rows][Vectors];
    std::size_t first_column;
    std::size_t next_row;
    std::size_t rows_left;
  };

  /// Copies whole vectors where the matrix goes on. What lies past the end of a row does no harm.
  static void copy_row(const std::uint8_t* from, std::size_t bytes_left, std::uint8_t* to) {
    if (bytes_left >= width) {
      __builtin_memcpy(to, from, width);
    } else {
      __builtin_memcpy(to, from, bytes_left);
    }
  }

  /// Vector j of the row that is 1 in this column and 0 elsewhere.
  static Vector unit(std::size_t column, std::size_t j) {
    static constexpr Row impulse[2] = {{}, {1}};
    return Lanes::load(reinterpret_cast<const std::uint8_t*>(impulse) + width - column +
                       j * Lanes::width);
  }

  static Vector load(const Row& row, std::size_t j) { return Lanes::load(row + j * Lanes::width); }

  /// The row gains each source times its own entry in the source's column.
  template <std::size_t Count>
  static void add_sources(const Constants& field, const Operand (&sources)[Count][Vectors],
                          std::size_t first_column, Row& row) {
    Vector sums[Vectors];
    for (std::size_t j = 0; j < Vectors; ++j) {
      sums[j] = load(row, j);
    }
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Count; ++k) {
      const auto map = Lanes::load_map(field.maps + row[first_column + k] * Lanes::map_bytes);
      for (std::size_t j = 0; j < Vectors; ++j) {
        sums[j] ^= Lanes::apply(map, sources[k][j]);
      }
    }
    for (std::size_t j = 0; j < Vectors; ++j) {
      Lanes::store(row + j * Lanes::width, sums[j]);
    }
  }

  /// Does up to `most` rows of the update.
  static void advance(const Constants& field, Update& update, Row* rows, std::size_t size,
                      std::size_t most) {
    const std::size_t rest = update.rows_left > most ? update.rows_left - most : 0;
    for (; update.rows_left > rest; --update.rows_left) {
      update.next_row = update.next_row == size ? 0 : update.next_row;
      add_sources(field, update.panel, update.first_column, rows[update.next_row++]);
    }
  }

  /// Swaps column k with a later one, so that row k has a pivot. Returns false if none does that.
  static bool find_pivot(Row* rows, std::size_t size, std::size_t k, std::uint8_t* origins) {
    std::size_t column = k;
    while (column < size && rows[k][column] == 0) {
      ++column;
    }
    for (std::size_t i = 0; column < size && i <= size; ++i) {
      std::uint8_t* const row = i < size ? rows[i] : origins;
      const std::uint8_t entry = row[k];
      row[k] = row[column];
      row[column] = entry;
    }
    return column < size;
  }

  /// One step within a panel. It leaves the pivot 1 too large, which cancels the factor in each
  /// row that gains the pivot row.
  static void pivot(const Constants& field, Row* rows, std::size_t begin, std::size_t count,
                    std::size_t place) {
    const std::size_t k = begin + place;
    const auto map = Lanes::load_map(field.maps + field.inverses[rows[k][k]] * Lanes::map_bytes);
    Operand source[1][Vectors];
    for (std::size_t j = 0; j < Vectors; ++j) {
      const Vector scaled = Lanes::apply(map, Lanes::prepare(load(rows[k], j) ^ unit(k, j)));
      Lanes::store(rows[k] + j * Lanes::width, scaled);
      source[0][j] = Lanes::prepare(scaled);
    }
    for (std::size_t i = 1; i < panel_rows; ++i) {
      if (const std::size_t other = (place + i) % panel_rows; other < count) {
        add_sources(field, source, k, rows[begin + other]);
      }
    }
  }

  static bool reduce(const Constants field, Row* rows, std::size_t size, std::uint8_t* origins) {
    // The pivots of a panel share the rows outside it and the previous one.
    const std::size_t share = size > panel_rows ? (size - 1) / panel_rows - 1 : 0;
    Update update;
    update.rows_left = 0;
    for (std::size_t begin = 0; begin < size; begin += panel_rows) {
      const std::size_t count = size - begin < panel_rows ? size - begin : panel_rows;
      advance(field, update, rows, size, count);
#pragma GCC unroll 4
      for (std::size_t place = 0; place < panel_rows; ++place) {
        if (place < count) {
          if (rows[begin + place][begin + place] == 0) [[unlikely]] {
            advance(field, update, rows, size, size);
            if (!find_pivot(rows, size, begin + place, origins)) {
              return false;
            }
          }
          pivot(field, rows, begin, count, place);
        }
        advance(field, update, rows, size, share);
      }
      start_update(update, rows, begin, count);
      update.rows_left = size - count;
    }
    advance(field, update, rows, size, size);
    return true;
  }

  /// Takes a reduced panel into registers, and gives its pivots their true values.
  static void start_update(Update& update, Row* rows, std::size_t begin, std::size_t count) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < panel_rows * Vectors; ++i) {
      const std::size_t k = begin + i / Vectors;
      const std::size_t j = i % Vectors;
      const Vector entries = k < begin + count ? load(rows[k], j) : Vector{};
      update.panel[i / Vectors][j] = Lanes::prepare(entries);
      Lanes::store(rows[k] + j * Lanes::width, entries ^ unit(k, j));
    }
    update.first_column = begin;
    update.next_row = begin + count;
  }
};

}  // namespace residua::simd::gf2n
