#pragma once

#include <cstddef>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::simd::generic {

/// The factors of a product as ProductTiles reads them: a in strips of rows, and b in panels of
/// columns.
template <class Scheme>
struct TileOperands {
  using R = typename Scheme::R;
  using Word = typename Scheme::Word;
  using Lane = typename Scheme::Lane;
  using Entry = typename Scheme::Entry;
  using Columns = typename Scheme::Columns;
  using Sum = typename Scheme::Sum;

  static constexpr std::size_t lanes = lane_count<R, Lane>;
  static constexpr std::size_t vectors = Scheme::vectors;
  static constexpr std::size_t panel_cols = vectors * lanes;
  static constexpr bool has_excess = requires(Sum sum) { Scheme::without(sum, sum); };
  static constexpr std::size_t header_bytes = has_excess ? vectors * sizeof(Sum) : 0;
  static constexpr std::size_t planes = [] {
    if constexpr (requires { Scheme::planes; }) {
      return Scheme::planes;
    } else {
      return 1;
    }
  }();

  /// The extra register keeps the rows off each other's cache sets.
  using StripRow = Entry[Scheme::max_depth + lane_count<R, Entry>];

  /// The rows of a that one tile needs.
  struct Strip {
    alignas(R::bytes) StripRow entries[planes][Scheme::rows];
    Sum excess[Scheme::rows];
  };

  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }
  static std::size_t steps_for(std::size_t depth) {
    return (depth + Scheme::group - 1) / Scheme::group;
  }
  /// A panel is the columns' excess, if any, and then for each plane the operands of each step.
  static std::size_t panel_bytes(std::size_t depth) {
    return header_bytes + planes * steps_for(depth) * vectors * sizeof(Columns);
  }

  /// Leaves out the vectors of the last panel that hold no column.
  static void pack(const Modulus& prime, const RowBlock<const Word>& block, std::byte* packed) {
    // Copies, which the stores cannot be thought to change.
    const Scheme scheme(prime);
    const RowBlock<const Word> b = block;
    const std::size_t bytes = panel_bytes(b.rows);
    // A few rows at a time, so that b is read along its rows.
    constexpr std::size_t band = 8 * Scheme::group;
    for (std::size_t first = 0; first < b.rows; first += band) {
      const std::size_t end = least(b.rows, first + band);
      in_runs<lanes>(b.cols, [&](std::size_t j, std::size_t count) __attribute__((always_inline)) {
        for (std::size_t k = first; k < end; k += Scheme::group) {
          pack_step(scheme, b, k, j, count, packed + j / panel_cols * bytes);
        }
      });
    }
  }

  /// The last register is filled with zeros, which completes the last group.
  [[gnu::always_inline]] static void encode_row(const Scheme& scheme, const Word* row,
                                                std::size_t depth, Strip& strip, std::size_t i) {
    constexpr std::size_t width = lane_count<R, Entry>;
    in_runs<width>(depth, [&](std::size_t k, std::size_t count) __attribute__((always_inline)) {
      const auto residues = R::template load<Entry>(row + k, count);
      if constexpr (planes == 1) {
        R::template store<Entry>(&strip.entries[0][i][k], scheme.encode_a(residues), width);
      } else {
#pragma GCC unroll 8
        for (std::size_t plane = 0; plane < planes; ++plane) {
          const auto encoded = scheme.encode_a(residues, plane);
          R::template store<Entry>(&strip.entries[plane][i][k], encoded, width);
        }
      }
    });
    if constexpr (has_excess) {
      strip.excess[i] = Scheme::row_excess(strip.entries[0][i], depth);
    }
  }

 private:
  /// Packs the `count` columns from j on, in the group of rows from k on.
  [[gnu::always_inline]] static void pack_step(const Scheme& scheme, const RowBlock<const Word>& b,
                                               std::size_t k, std::size_t j, std::size_t count,
                                               std::byte* panel) {
    LaneVector<R, Lane> rows[Scheme::group] = {};
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Scheme::group; ++i) {
      if (i == 0 || k + i < b.rows) {
        rows[i] = R::template load<Lane>(b.data + (k + i) * b.stride + j, count);
      }
    }
    const std::size_t v = j / lanes % vectors;
    auto* to = reinterpret_cast<Columns*>(panel + header_bytes) + k / Scheme::group * vectors + v;
    if constexpr (planes == 1) {
      *to = scheme.encode_b(rows);
    } else {
#pragma GCC unroll 8
      for (std::size_t plane = 0; plane < planes; ++plane) {
        to[plane * steps_for(b.rows) * vectors] = scheme.encode_b(rows, plane);
      }
    }
    if constexpr (has_excess) {
      Sum& excess = reinterpret_cast<Sum*>(panel)[v];
      excess = Scheme::step(k == 0 ? Sum{} : excess, Columns{}, *to);
    }
  }
};

}  // namespace residua::simd::generic
