#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::simd::generic {

/// A ProductKernel whose sums stay in registers, a tile at a time, and are reduced once.
///
/// A Scheme says how residues are multiplied:
///   R, Word, Lane               the registers; a stored residue; an unsigned lane of the result
///   max_prime, max_depth        within these, no Sum overflows
///   rows, vectors               the shape of a tile
///   group                       the terms that one step adds
///   Scheme(prime)               its constants
///   Entry, encode_a(entries)    how a row of a is held, a register at a time
///   broadcast(entries)          a step's operand from `group` entries
///   Columns, encode_b(rows)     a step's operand from `group` rows of b, widened to lanes
///   Sum, step(sum, a, b)        adds the products
///   finish(sum)                 the residues
/// A scheme whose steps also add terms of one operand alone has `row_excess(entries, depth)` and
/// `without(row_excess, column_excess)`, the sum to start from.
template <class Scheme>
class ProductTiles {
  using R = typename Scheme::R;
  using Word = typename Scheme::Word;
  using Lane = typename Scheme::Lane;
  using Entry = typename Scheme::Entry;
  using Columns = typename Scheme::Columns;
  using Sum = typename Scheme::Sum;
  using Reduced = LaneVector<R, Lane>;

  static constexpr std::size_t lanes = lane_count<R, Lane>;
  static constexpr std::size_t vectors = Scheme::vectors;
  static constexpr std::size_t panel_cols = vectors * lanes;
  static constexpr bool has_excess = requires(Sum sum) { Scheme::without(sum, sum); };
  static constexpr std::size_t header_bytes = has_excess ? vectors * sizeof(Sum) : 0;

  /// The rows of a that one tile needs. The extra register keeps them off each other's cache sets.
  struct Strip {
    alignas(R::bytes) Entry entries[Scheme::rows][Scheme::max_depth + lane_count<R, Entry>];
    Sum excess[Scheme::rows];
  };

 public:
  static ProductKernel<Word> kernel(std::size_t strassen_size) {
    return {Scheme::max_prime, Scheme::max_depth, panel_cols, strassen_size, panel_bytes, pack,
            multiply};
  }

 private:
  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }
  static std::size_t steps_for(std::size_t depth) {
    return (depth + Scheme::group - 1) / Scheme::group;
  }
  /// A panel is the columns' excess, if any, and then the operands of each step.
  static std::size_t panel_bytes(std::size_t depth) {
    return header_bytes + steps_for(depth) * vectors * sizeof(Columns);
  }

  static void pack(const Modulus& prime, const RowBlock<const Word>& b, std::byte* packed) {
    const Scheme scheme(prime);
    const std::size_t steps = steps_for(b.rows);
    const std::size_t bytes = panel_bytes(b.rows);
    // A few rows at a time, so that b is read along its rows.
    constexpr std::size_t band = 8;
    for (std::size_t first = 0; first < steps; first += band) {
      std::byte* panel = packed;
      for (std::size_t j = 0; j < b.cols; j += panel_cols, panel += bytes) {
        for (std::size_t step = first; step < least(steps, first + band); ++step) {
          pack_step(scheme, b, step, j, panel);
        }
      }
    }
  }

  static void pack_step(const Scheme& scheme, const RowBlock<const Word>& b, std::size_t step,
                        std::size_t first_col, std::byte* panel) {
    const std::size_t k = step * Scheme::group;
    const bool whole = k + Scheme::group <= b.rows && first_col + panel_cols <= b.cols;
    auto* operands = reinterpret_cast<Columns*>(panel + header_bytes) + step * vectors;
    for (std::size_t v = 0; v < vectors; ++v) {
      const std::size_t j = first_col + v * lanes;
      Reduced rows[Scheme::group] = {};
      for (std::size_t i = 0; i < Scheme::group; ++i) {
        if (whole) {
          rows[i] = R::template load<Lane>(b.data + (k + i) * b.stride + j, lanes);
        } else if (k + i < b.rows && j < b.cols) {
          rows[i] =
              R::template load<Lane>(b.data + (k + i) * b.stride + j, least(lanes, b.cols - j));
        }
      }
      operands[v] = scheme.encode_b(rows);
      if constexpr (has_excess) {
        Sum& excess = reinterpret_cast<Sum*>(panel)[v];
        excess = Scheme::step(step == 0 ? Sum{} : excess, Columns{}, operands[v]);
      }
    }
  }

  static void multiply(const Modulus& prime, const RowBlock<const Word>& a, const std::byte* packed,
                       const RowBlock<Word>& c, Update update) {
    const Scheme scheme(prime);
    const Target target = {c, update, splat<R, Lane>(prime.p)};
    std::size_t i = 0;
    for (; i + Scheme::rows <= c.rows; i += Scheme::rows) {
      multiply_strip<Scheme::rows>(scheme, a, i, packed, target);
    }
    for (; i + 2 <= c.rows; i += 2) {
      multiply_strip<2>(scheme, a, i, packed, target);
    }
    if (i < c.rows) {
      multiply_strip<1>(scheme, a, i, packed, target);
    }
  }

  struct Target {
    RowBlock<Word> c;
    Update update;
    Reduced p;
  };

  template <std::size_t Rows>
  static void multiply_strip(const Scheme& scheme, const RowBlock<const Word>& a, std::size_t first,
                             const std::byte* panel, const Target& target) {
    Strip strip;
    for (std::size_t i = 0; i < Rows; ++i) {
      encode_row(scheme, a.data + (first + i) * a.stride, a.cols, strip, i);
    }
    const RowBlock<Word>& c = target.c;
    for (std::size_t j = 0; j < c.cols; j += panel_cols, panel += panel_bytes(a.cols)) {
      Sum sums[Rows][vectors];
      sum_tile<Rows>(strip, panel, steps_for(a.cols), sums);
      store_tile(scheme, sums, Rows, c.data + first * c.stride + j, c.cols - j, target);
    }
  }

  /// The last register is filled with zeros, which completes the last group.
  static void encode_row(const Scheme& scheme, const Word* row, std::size_t depth, Strip& strip,
                         std::size_t i) {
    constexpr std::size_t width = lane_count<R, Entry>;
    Entry* entries = strip.entries[i];
    in_runs<width>(depth, [&](std::size_t k, std::size_t count) {
      const auto encoded = scheme.encode_a(R::template load<Entry>(row + k, count));
      R::template store<Entry>(entries + k, encoded, width);
    });
    if constexpr (has_excess) {
      strip.excess[i] = Scheme::row_excess(entries, depth);
    }
  }

  template <std::size_t Rows>
  [[gnu::noinline]] static void sum_tile(const Strip& strip, const std::byte* panel,
                                         std::size_t steps, Sum (*out)[vectors]) {
    Sum sums[Rows][vectors];
    each_of_tile<Rows>([&](std::size_t i, std::size_t v) {
      if constexpr (has_excess) {
        sums[i][v] = Scheme::without(strip.excess[i], reinterpret_cast<const Sum*>(panel)[v]);
      } else {
        sums[i][v] = Sum{};
      }
    });
    const auto* operands = reinterpret_cast<const Columns*>(panel + header_bytes);
    std::size_t step = 0;
    do {
      each_of_tile<Rows>([&](std::size_t i, std::size_t v) {
        const auto a = Scheme::broadcast(&strip.entries[i][step * Scheme::group]);
        sums[i][v] = Scheme::step(sums[i][v], a, operands[step * vectors + v]);
      });
    } while (++step < steps);
    each_of_tile<Rows>([&](std::size_t i, std::size_t v) { out[i][v] = sums[i][v]; });
  }

  /// Unrolled, so that each sum can have a register.
  template <std::size_t Rows, class Function>
  [[gnu::always_inline]] static void each_of_tile(Function function) {
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Rows; ++i) {
#pragma GCC unroll 16
      for (std::size_t v = 0; v < vectors; ++v) {
        function(i, v);
      }
    }
  }

  static void store_tile(const Scheme& constants, const Sum (*sums)[vectors], std::size_t rows,
                         Word* corner, std::size_t cols_left, const Target& where) {
    // Copies, which the stores cannot be thought to change.
    const Scheme scheme = constants;
    const Target target = where;
    for (std::size_t i = 0; i < rows; ++i) {
      Word* row = corner + i * target.c.stride;
      if (cols_left > panel_cols) {
        __builtin_prefetch(row + least(2 * panel_cols, cols_left) - 1, 1);
        __builtin_prefetch(row + panel_cols, 1);
      }
      in_runs<lanes>(least(panel_cols, cols_left), [&](std::size_t j, std::size_t count) {
        update_run(scheme.finish(sums[i][j / lanes]), row + j, count, target);
      });
    }
  }

  /// Residues leave the top bit of a lane free.
  static void update_run(Reduced terms, Word* entries, std::size_t count, const Target& target) {
    if (target.update != Update::assign) {
      using Signed = LaneVector<R, std::make_signed_t<Lane>>;
      const Reduced old = R::template load<Lane>(entries, count);
      const Reduced rest = old - (target.update == Update::add ? target.p - terms : terms);
      terms = Signed(rest) < 0 ? rest + target.p : rest;
    }
    R::template store<Lane>(entries, terms, count);
  }
};

}  // namespace residua::simd::generic
