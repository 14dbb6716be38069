#pragma once

#include "residua/simd/generic/multimod/blocks.hpp"
#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// MultimodKernels::multiply. A panel of b's columns stays in the first cache while a block of a's
/// rows streams past it from the second.
template <class Wide>
class LaneMultiplier {
 public:
  static void multiply(const Modulus* primes, const LaneProduct& whole) {
    LaneMultiplier multiplier(primes);
    for_each_block<2>(whole, max_side,
                      [&](const LaneProduct& block) { multiplier.multiply_block(block); });
  }

 private:
  using Words = typename Wide::Words;
  using Sum = typename Wide::Sum;
  static constexpr std::size_t width = Wide::width;
  static constexpr std::size_t tile_rows = Wide::product_tile.rows;
  static constexpr std::size_t tile_cols = Wide::product_tile.cols;
  static constexpr std::size_t max_side = Wide::sizes.block_side;
  static constexpr std::size_t prefetch_distance = 12;

  explicit LaneMultiplier(const Modulus* primes) : folding_(Folding<Wide>::of_lanes(primes)) {}

  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }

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
        store_packed<Wide>(panel_ + (k * tile_cols + j) * width, Wide::load(cols[j] + k * stride));
      }
    }
    const auto term = [&](std::size_t j, std::size_t k) {
      return load_packed<Wide>(panel_ + (k * tile_cols + j) * width);
    };
    find_corrections(term, block.depth, col_corrections_);
  }

  [[gnu::noinline]] void multiply_tile(const LaneProduct& shared, std::size_t first_row,
                                       std::size_t first_col) const {
    const LaneProduct block = shared;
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
      return load_words<Wide>(starts[i] + k * block.a.col_stride) | Wide::tag;
    };
    Sum sums[tile_rows][tile_cols] = {};
    add_paired_products<Wide>(sums, left, panel_, tile_cols, block.depth / 2);

    const std::size_t last = block.depth - 1;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < tile_rows; ++i) {
#pragma GCC unroll 8
      for (std::size_t j = 0; j < tile_cols; ++j) {
        if (i < rows && j < cols) {
          std::uint64_t* entry = out + i * block.out.row_stride + j * block.out.col_stride;
          Sum sum = sums[i][j];
          if (last % 2 == 0) {
            Wide::add_product(sum, Wide::load(starts[i] + last * block.a.col_stride),
                              load_packed<Wide>(panel_ + (last * tile_cols + j) * width));
          }
          Wide::add_words(sum, row_corrections_[first_row + i] + col_corrections_[j] +
                                   (block.accumulate ? load_words<Wide>(entry) : Words{}));
          Wide::store(entry, folding_.reduce(sum, last / 2 + 1));
        }
      }
    }
  }

  Folding<Wide> folding_;
  Words row_corrections_[max_side];
  Words col_corrections_[tile_cols];
  alignas(64) std::uint64_t panel_[max_side * tile_cols * width];
};

}  // namespace residua::simd::generic
