#pragma once

#include "residua/simd/avx2/bundle_ring.hpp"
#include "residua/simd/generic/multimod/blocks.hpp"

namespace residua::simd::avx2 {

/// BundleKernels::multiply. One instruction multiplies two pairs of residues for eight primes, and
/// with Winograd's inner product that makes four terms:
///   (a0 + b2)(a2 + b0) + (a1 + b3)(a3 + b1) - (a0 a2 + a1 a3) - (b0 b2 + b1 b3).
/// Sums may wrap around on the way, as long as the true one fits 32 bits.
class BundleMultiplier {
 public:
  static void multiply(const BundleGroup& group, const LaneProduct& whole) {
    BundleMultiplier multiplier(group);
    generic::for_each_block<step_terms>(
        whole, max_side, [&](const LaneProduct& block) { multiplier.multiply_block(block); });
  }

 private:
  using Sums [[gnu::vector_size(32)]] = std::uint32_t;
  static constexpr std::size_t step_terms = 4;
  static constexpr std::size_t tile_rows = 2;
  static constexpr std::size_t tile_cols = 4;
  static constexpr std::size_t max_side = 96;
  static_assert((max_side * max_split_residue + 1) * max_split_residue <= INT32_MAX);

  /// Terms 0 and 1, and terms 2 and 3, of one step for one half of the primes.
  struct Terms {
    __m256i front;
    __m256i back;

    Sums product() const { return Sums(_mm256_madd_epi16(front, back)); }
  };

  /// For each half: Winograd's correction for a row or column, and its terms past the last full
  /// step.
  struct Line {
    Sums corrections[2];
    Terms rest[2];
  };

  using TileSums = Sums[tile_rows][tile_cols];

  explicit BundleMultiplier(const BundleGroup& group) : ring_(group) {}

  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }

  /// Requires a line with `count` terms from `first` on, and pads them with zeros.
  [[gnu::always_inline]] static Terms load_terms(int half, const std::uint64_t* first,
                                                 std::size_t stride, std::size_t count) {
    const auto term = [&](std::size_t k) {
      return k < count ? BundleRing::load(first + k * stride) : __m256i{};
    };
    return {BundleRing::interleave(half, term(0), term(1)),
            BundleRing::interleave(half, term(2), term(3))};
  }

  /// Keeps the compiler from loading a value again for each use.
  static __m256i in_register(__m256i value) {
    asm("" : "+x"(value));
    return value;
  }

  void multiply_block(const LaneProduct block) {
    for (std::size_t i = 0; i < block.rows; ++i) {
      scan(block.a.data + i * block.a.row_stride, block.a.col_stride, block.depth, rows_[i],
           [](int /*half*/, std::size_t /*step*/, const Terms& /*terms*/) {});
    }
    for (std::size_t first_col = 0; first_col < block.cols; first_col += tile_cols) {
      // Past the edge of the matrix, its last column is repeated.
      for (std::size_t j = 0; j < tile_cols; ++j) {
        scan(
            block.b.data + least(first_col + j, block.cols - 1) * block.b.col_stride,
            block.b.row_stride, block.depth, cols_[j],
            [&](int half, std::size_t step, const Terms& terms) { panel_[half][step][j] = terms; });
      }
      for (std::size_t i = 0; i < block.rows; i += tile_rows) {
        multiply_tile(block, i, first_col);
      }
    }
  }

  /// Fills the Line of a row or column, and shows its terms to `visit`.
  template <class Visit>
  [[gnu::always_inline]] static void scan(const std::uint64_t* first, std::size_t stride,
                                          std::size_t depth, Line& line, const Visit& visit) {
    Sums corrections[2] = {};
    std::size_t step = 0;
    for (; step < depth / step_terms; ++step, first += step_terms * stride) {
      const Terms halves[2] = {load_terms(0, first, stride, step_terms),
                               load_terms(1, first, stride, step_terms)};
      for (int half = 0; half < 2; ++half) {
        corrections[half] -= halves[half].product();
        visit(half, step, halves[half]);
      }
    }
    for (int half = 0; half < 2; ++half) {
      if (depth % step_terms != 0) {
        line.rest[half] = load_terms(half, first, stride, depth % step_terms);
        corrections[half] -= line.rest[half].product();
        visit(half, step, line.rest[half]);
      }
      line.corrections[half] = corrections[half];
    }
  }

  [[gnu::always_inline]] static void add_step(TileSums& sums, const Terms (&left)[tile_rows],
                                              const Terms (&right)[tile_cols]) {
#pragma GCC unroll 8
    for (std::size_t j = 0; j < tile_cols; ++j) {
      const __m256i front = in_register(right[j].front);
      const __m256i back = in_register(right[j].back);
#pragma GCC unroll 8
      for (std::size_t i = 0; i < tile_rows; ++i) {
        sums[i][j] +=
            Terms{_mm256_add_epi16(left[i].front, back), _mm256_add_epi16(left[i].back, front)}
                .product();
      }
    }
  }

  /// A tile that has only one row takes it twice.
  template <int Half>
  [[gnu::noinline]] void sum_half(const LaneProduct& block, std::size_t first_row,
                                  TileSums& result) const {
    const std::size_t second_row = least(first_row + 1, block.rows - 1);
    const Line& upper = rows_[first_row];
    const Line& lower = rows_[second_row];
    TileSums sums;
#pragma GCC unroll 8
    for (std::size_t j = 0; j < tile_cols; ++j) {
      sums[0][j] = upper.corrections[Half] + cols_[j].corrections[Half];
      sums[1][j] = lower.corrections[Half] + cols_[j].corrections[Half];
    }
    const std::size_t steps = block.depth / step_terms;
    if (block.depth % step_terms != 0) {
      add_step(sums, {upper.rest[Half], lower.rest[Half]}, panel_[Half][steps]);
    }
    const auto [a, row_stride, stride] = block.a;
    for (std::size_t step = 0; step < steps; ++step) {
      const std::uint64_t* first = a + step * step_terms * stride;
      add_step(sums,
               {load_terms(Half, first + first_row * row_stride, stride, step_terms),
                load_terms(Half, first + second_row * row_stride, stride, step_terms)},
               panel_[Half][step]);
    }
#pragma GCC unroll 8
    for (std::size_t j = 0; j < tile_cols; ++j) {
      result[0][j] = sums[0][j];
      result[1][j] = sums[1][j];
    }
  }

  void multiply_tile(const LaneProduct& block, std::size_t first_row, std::size_t first_col) const {
    TileSums sums[2];
    sum_half<0>(block, first_row, sums[0]);
    sum_half<1>(block, first_row, sums[1]);
    const BundleRing ring = ring_;
    const auto [out, row_stride, col_stride] = block.out;
    const bool accumulate = block.accumulate;
    const std::size_t rows = least(tile_rows, block.rows - first_row);
    const std::size_t cols = least(tile_cols, block.cols - first_col);
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t j = 0; j < cols; ++j) {
        std::uint64_t* entry = out + (first_row + i) * row_stride + (first_col + j) * col_stride;
        Sums first = sums[0][i][j];
        Sums second = sums[1][i][j];
        if (accumulate) {
          const __m256i old = BundleRing::load(entry);
          const __m256i signs = _mm256_srai_epi16(old, 15);
          first += Sums(BundleRing::interleave(0, old, signs));
          second += Sums(BundleRing::interleave(1, old, signs));
        }
        BundleRing::store(entry, ring.reduce(__m256i(first), __m256i(second)));
      }
    }
  }

  BundleRing ring_;
  Line rows_[max_side];
  Line cols_[tile_cols];
  Terms panel_[2][max_side / step_terms][tile_cols];
};

}  // namespace residua::simd::avx2
