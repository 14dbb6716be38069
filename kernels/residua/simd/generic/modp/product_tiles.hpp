#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/generic/modp/tile_operands.hpp"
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
/// `without(row_excess, column_excess)`, the sum to start from. One whose sums would overflow has
/// `fold(sum)`, which is applied after every `steps_to_fold`, and may have an `empty_sum` other
/// than 0. One that combines several products has their number as `planes`; its encoders also take
/// the plane, and `finish` a sum of each.
template <class Scheme>
class ProductTiles {
  using Operands = TileOperands<Scheme>;
  using R = typename Scheme::R;
  using Word = typename Scheme::Word;
  using Lane = typename Scheme::Lane;
  using Columns = typename Scheme::Columns;
  using Sum = typename Scheme::Sum;
  using Strip = typename Operands::Strip;
  using Reduced = LaneVector<R, Lane>;

  static constexpr std::size_t lanes = Operands::lanes;
  static constexpr std::size_t vectors = Scheme::vectors;
  static constexpr std::size_t planes = Operands::planes;
  static constexpr std::size_t panel_cols = Operands::panel_cols;
  static constexpr bool folds = requires { &Scheme::fold; };

  using Tile = Sum[vectors][Scheme::rows][planes];

 public:
  static ProductKernel<Word> kernel(std::size_t strassen_size) {
    return {Scheme::max_prime,     Scheme::max_depth, panel_cols, strassen_size,
            Operands::panel_bytes, Operands::pack,    multiply};
  }

 private:
  static void multiply(const Modulus& prime, const RowBlock<const Word>& a, const std::byte* packed,
                       const RowBlock<Word>& c, Update update) {
    const Scheme scheme(prime);
    const std::size_t steps = Operands::steps_for(a.cols);
    for (std::size_t first = 0; first < c.rows; first += Scheme::rows) {
      const std::size_t rows = Operands::least(Scheme::rows, c.rows - first);
      // A short strip may repeat its last row, to fill a tile.
      const std::size_t tile_rows = rows + (Scheme::rows - rows) % 2;
      Strip strip;
      for (std::size_t i = 0; i < tile_rows; ++i) {
        const Word* row = a.data + (first + Operands::least(i, rows - 1)) * a.stride;
        Operands::encode_row(scheme, row, a.cols, strip, i);
      }
      const std::byte* panel = packed;
      for (std::size_t j = 0; j < c.cols; j += panel_cols, panel += Operands::panel_bytes(a.cols)) {
        const RowBlock<Word> rest = {c.data + first * c.stride + j, rows, c.cols - j, c.stride};
        Tile tile;
        sum_tile<Scheme::rows>(scheme, strip, panel, steps, rest, tile);
        store_tile(scheme, splat<R, Lane>(prime.p), tile, rest, update);
      }
    }
  }

  /// Takes fewer rows or single vectors where `rest`, the part of c from the tile on, is small.
  template <std::size_t Rows>
  static void sum_tile(const Scheme& scheme, const Strip& strip, const std::byte* panel,
                       std::size_t steps, const RowBlock<Word>& rest, Tile& tile) {
    if constexpr (Rows > 2) {
      if (rest.rows <= Rows - 2) {
        sum_tile<Rows - 2>(scheme, strip, panel, steps, rest, tile);
        return;
      }
    }
    for (std::size_t plane = 0; plane < planes; ++plane) {
      if (rest.cols > panel_cols - lanes) {
        sum_block<Rows, vectors>(scheme, strip, panel, steps, plane, 0, tile);
        continue;
      }
      for (std::size_t v = 0; v * lanes < rest.cols; ++v) {
        sum_block<Rows, 1>(scheme, strip, panel, steps, plane, v, tile);
      }
    }
  }

  /// Sums one plane of the tile's vectors from `first` on.
  template <std::size_t Rows, std::size_t Vectors>
  [[gnu::noinline]] static void sum_block(const Scheme& scheme, const Strip& strip,
                                          const std::byte* panel, std::size_t steps,
                                          std::size_t plane, std::size_t first, Tile& tile) {
    Sum sums[Rows][Vectors];
    each_of<Rows, Vectors>([&](std::size_t i, std::size_t v) {
      if constexpr (Operands::has_excess) {
        const Sum& column_excess = reinterpret_cast<const Sum*>(panel)[first + v];
        sums[i][v] = Scheme::without(strip.excess[i], column_excess);
      } else if constexpr (requires { scheme.empty_sum; }) {
        sums[i][v] = scheme.empty_sum;
      } else {
        sums[i][v] = Sum{};
      }
    });
    const auto* operands = reinterpret_cast<const Columns*>(panel + Operands::header_bytes) +
                           plane * steps * vectors + first;
    std::size_t step = 0;
    do {
      std::size_t end = steps;
      if constexpr (folds) {
        end = Operands::least(steps, step + scheme.steps_to_fold);
        if (step > 0) {
          each_of<Rows, Vectors>(
              [&](std::size_t i, std::size_t v) { sums[i][v] = scheme.fold(sums[i][v]); });
        }
      }
      do {
        each_of<Rows, Vectors>([&](std::size_t i, std::size_t v) {
          const auto a = Scheme::broadcast(&strip.entries[plane][i][step * Scheme::group]);
          sums[i][v] = Scheme::step(sums[i][v], a, operands[step * vectors + v]);
        });
      } while (++step < end);
    } while (step < steps);
    each_of<Rows, Vectors>(
        [&](std::size_t i, std::size_t v) { tile[first + v][i][plane] = sums[i][v]; });
  }

  /// Unrolled, so that each sum can have a register.
  template <std::size_t Rows, std::size_t Vectors, class Function>
  [[gnu::always_inline]] static void each_of(Function function) {
#pragma GCC unroll 16
    for (std::size_t i = 0; i < Rows; ++i) {
#pragma GCC unroll 16
      for (std::size_t v = 0; v < Vectors; ++v) {
        function(i, v);
      }
    }
  }

  [[gnu::always_inline]] static void store_tile(const Scheme& scheme, Reduced p, const Tile& tile,
                                                RowBlock<Word> rest, Update update) {
    const auto store_column = [&](std::size_t j, std::size_t count) __attribute__((always_inline)) {
      for (std::size_t i = 0; i < rest.rows; ++i) {
        Word* entries = rest.data + i * rest.stride + j;
        __builtin_prefetch(entries + Operands::least(panel_cols + lanes, rest.cols - j) - 1, 1);
        update_run(finish(scheme, tile[j / lanes][i]), entries, count, p, update);
      }
    };
    in_runs<lanes>(Operands::least(panel_cols, rest.cols), store_column);
  }

  static Reduced finish(const Scheme& scheme, const Sum* sums) {
    if constexpr (planes == 1) {
      return scheme.finish(*sums);
    } else {
      return scheme.finish(sums);
    }
  }

  static Reduced difference(Reduced a, Reduced b, Reduced p) {
    const Reduced rest = a - b;
    if constexpr (sizeof(Lane) == 8) {
      return rest + (Reduced(LaneVector<R, std::int64_t>(rest) < 0) & p);
    } else if constexpr (Scheme::max_prime >> 31 == 0) {
      const Reduced more = rest + p;
      return more < rest ? more : rest;
    } else {
      return a < b ? rest + p : rest;
    }
  }

  [[gnu::always_inline]] static void update_run(Reduced terms, Word* entries, std::size_t count,
                                                Reduced p, Update update) {
    if (update != Update::assign) {
      const Reduced old = R::template load<Lane>(entries, count);
      terms = difference(old, update == Update::add ? p - terms : terms, p);
    }
    R::template store<Lane>(entries, terms, count);
  }
};

/// The table of a level, from its schemes in rising order of their primes.
template <class Word, class... Schemes>
ProductKernels<Word> product_kernels(const std::size_t* strassen_sizes) {
  return {{ProductTiles<Schemes>::kernel(*strassen_sizes++)...}};
}

}  // namespace residua::simd::generic
