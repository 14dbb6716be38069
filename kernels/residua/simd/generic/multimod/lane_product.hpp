#pragma once

#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// MultimodKernels::multiply. A panel of b's columns stays in the first cache while a block of a's
/// rows streams past it from the second.
template <class Wide>
class LaneMultiplier {
 public:
  static void multiply(const Modulus* primes, const LaneProduct& whole) {
    LaneMultiplier multiplier(primes);
    const std::size_t depth_step = even_step(whole.depth, max_depth);
    const std::size_t row_step = even_step(whole.rows, max_rows);
    for (std::size_t i = 0; i < whole.rows; i += row_step) {
      for (std::size_t k = 0; k < whole.depth; k += depth_step) {
        LaneProduct block = whole;
        block.a.data += i * whole.a.row_stride + k * whole.a.col_stride;
        block.b.data += k * whole.b.row_stride;
        block.out.data += i * whole.out.row_stride;
        block.rows = least(row_step, whole.rows - i);
        block.depth = least(depth_step, whole.depth - k);
        block.accumulate = whole.accumulate || k > 0;
        multiplier.multiply_block(block);
      }
    }
  }

 private:
  using Words = typename Wide::Words;
  using Sum = typename Wide::Sum;
  static constexpr std::size_t width = Wide::width;
  static constexpr std::size_t tile_rows = Wide::sizes.short_side;
  static constexpr std::size_t tile_cols = Wide::sizes.long_side;
  static constexpr std::size_t max_depth = Wide::sizes.block_side;
  static constexpr std::size_t max_rows = Wide::sizes.block_side;
  static constexpr std::size_t prefetch_distance = 12;

  explicit LaneMultiplier(const Modulus* primes) : folding_(Folding<Wide>::of_lanes(primes)) {}

  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }

  /// An even step of at most `limit` that cuts `total` into nearly equal parts.
  static std::size_t even_step(std::size_t total, std::size_t limit) {
    const std::size_t parts = (total + limit - 1) / limit;
    return (total + 2 * parts - 1) / (2 * parts) * 2;
  }

  /// Winograd's corrections for tile_cols rows or columns, given as for add_pair_sums.
  template <class Term>
  void find_corrections(const Term& term, std::size_t depth, Words* corrections) const {
    Sum sums[tile_cols] = {};
    add_pair_sums<Wide>(sums, term, depth / 2);
#pragma GCC unroll 8
    for (std::size_t line = 0; line < tile_cols; ++line) {
      corrections[line] = Wide::to_words(folding_.negate(folding_.reduce(sums[line], depth / 2)));
    }
  }

  void multiply_block(const LaneProduct block) {
    for (std::size_t first = 0; first < block.rows; first += tile_cols) {
      const auto term = [&](std::size_t i, std::size_t k) {
        return Wide::load(block.a.data + least(first + i, block.rows - 1) * block.a.row_stride +
                          k * block.a.col_stride);
      };
      find_corrections(term, block.depth, row_corrections_ + first);
    }
    for (std::size_t j = 0; j < block.cols; j += tile_cols) {
      pack(block, j);
      for (std::size_t i = 0; i < block.rows; i += tile_rows) {
        multiply_tile(block, i, j);
      }
    }
  }

  /// Past the edge of the matrix, its last column is repeated.
  void pack(const LaneProduct block, std::size_t first_col) {
    const std::uint64_t* cols[tile_cols];
    for (std::size_t j = 0; j < tile_cols; ++j) {
      cols[j] = block.b.data + least(first_col + j, block.cols - 1) * block.b.col_stride;
    }
    const std::size_t stride = block.b.row_stride;
    for (std::size_t k = 0; k < block.depth; ++k) {
      for (std::size_t j = 0; j < tile_cols; ++j) {
        store_words<Wide>(panel_ + (k * tile_cols + j) * width,
                          load_words<Wide>(cols[j] + k * stride));
      }
    }
    const auto term = [&](std::size_t j, std::size_t k) {
      return Wide::load(panel_ + (k * tile_cols + j) * width);
    };
    find_corrections(term, block.depth, col_corrections_);
  }

  void multiply_tile(const LaneProduct block, std::size_t first_row, std::size_t first_col) const {
    std::uint64_t* const out =
        block.out.data + first_row * block.out.row_stride + first_col * block.out.col_stride;
    const std::size_t rows = least(tile_rows, block.rows - first_row);
    const std::size_t cols = least(tile_cols, block.cols - first_col);
    const std::uint64_t* starts[tile_rows];
    for (std::size_t i = 0; i < tile_rows; ++i) {
      starts[i] = block.a.data + (first_row + least(i, rows - 1)) * block.a.row_stride;
      for (std::size_t j = 0; j < tile_cols; ++j) {
        __builtin_prefetch(out + least(i, rows - 1) * block.out.row_stride +
                           least(j, cols - 1) * block.out.col_stride);
      }
    }
    const auto left = [&](std::size_t i, std::size_t k) {
      __builtin_prefetch(starts[i] + (k + prefetch_distance) * block.a.col_stride);
      return Wide::load(starts[i] + k * block.a.col_stride);
    };
    Sum sums[tile_rows][tile_cols] = {};
    add_paired_products<Wide>(sums, left, panel_, block.depth / 2);

    const std::size_t last = block.depth - 1;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < tile_rows; ++i) {
#pragma GCC unroll 8
      for (std::size_t j = 0; j < tile_cols; ++j) {
        if (i < rows && j < cols) {
          std::uint64_t* entry = out + i * block.out.row_stride + j * block.out.col_stride;
          Sum sum = sums[i][j];
          if (last % 2 == 0) {
            Wide::add_product(sum, left(i, last),
                              Wide::load(panel_ + (last * tile_cols + j) * width));
          }
          Wide::add_words(sum, row_corrections_[first_row + i] + col_corrections_[j] +
                                   (block.accumulate ? load_words<Wide>(entry) : Words{}));
          Wide::store(entry, folding_.reduce(sum, last / 2 + 1));
        }
      }
    }
  }

  Folding<Wide> folding_;
  Words row_corrections_[max_rows];
  Words col_corrections_[tile_cols];
  alignas(64) std::uint64_t panel_[max_depth * tile_cols * width];
};

}  // namespace residua::simd::generic
