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

  using TileSums = Sums[tile_rows][tile_cols];

  explicit BundleMultiplier(const BundleGroup& group) : ring_(group) {}

  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }

  template <class Term>
  [[gnu::always_inline]] static Terms terms_of(int half, const Term& term) {
    return {BundleRing::interleave(half, term(0), term(1)),
            BundleRing::interleave(half, term(2), term(3))};
  }

  /// Calls `step(first, count)` for each run of terms. The count is a constant but in the last.
  template <class Step>
  [[gnu::always_inline]] static void in_steps(std::size_t depth, const Step& step) {
    std::size_t first = 0;
    for (; first + step_terms <= depth; first += step_terms) {
      step(first, step_terms);
    }
    if (first < depth) {
      step(first, depth - first);
    }
  }

  /// The terms of a step from a row or column, with zeros from `count` on.
  [[gnu::always_inline]] static auto padded(const std::uint64_t* first, std::size_t stride,
                                            std::size_t count) {
    return [=](std::size_t k) { return k < count ? BundleRing::load(first + k * stride) : __m256i{}; };
  }

  void multiply_block(const LaneProduct block) {
    for (std::size_t i = 0; i < block.rows; ++i) {
      scan(block.a.data + i * block.a.row_stride, block.a.col_stride, block.depth,
           row_corrections_[i], [](int /*half*/, std::size_t /*step*/, const Terms& /*terms*/) {});
    }
    for (std::size_t first_col = 0; first_col < block.cols; first_col += tile_cols) {
      // Past the edge of the matrix, its last column is repeated.
      for (std::size_t j = 0; j < tile_cols; ++j) {
        scan(block.b.data + least(first_col + j, block.cols - 1) * block.b.col_stride,
             block.b.row_stride, block.depth, col_corrections_[j],
             [&](int half, std::size_t step, const Terms& terms) { panel_[half][step][j] = terms; });
      }
      for (std::size_t i = 0; i < block.rows; i += tile_rows) {
        multiply_tile(block, i, first_col);
      }
    }
  }

  /// Finds Winograd's corrections for a row or column, and shows its terms to `visit`.
  template <class Visit>
  [[gnu::always_inline]] static void scan(const std::uint64_t* line, std::size_t stride,
                                          std::size_t depth, Sums (&corrections)[2],
                                          const Visit& visit) {
    Sums sums[2] = {};
    in_steps(depth, [&](std::size_t k, std::size_t count) __attribute__((always_inline)) {
      const auto term = padded(line + k * stride, stride, count);
      const Terms halves[2] = {terms_of(0, term), terms_of(1, term)};
      for (int half = 0; half < 2; ++half) {
        sums[half] -= halves[half].product();
        visit(half, k / step_terms, halves[half]);
      }
    });
    corrections[0] = sums[0];
    corrections[1] = sums[1];
  }

  template <int Half>
  [[gnu::noinline]] void sum_half(const LaneProduct& block, std::size_t first_row,
                                  TileSums& result) const {
    const std::size_t stride = block.a.col_stride;
    const std::uint64_t* starts[tile_rows];
    TileSums sums;
    for (std::size_t i = 0; i < tile_rows; ++i) {
      const std::size_t row = least(first_row + i, block.rows - 1);
      starts[i] = block.a.data + row * block.a.row_stride;
      for (std::size_t j = 0; j < tile_cols; ++j) {
        sums[i][j] = row_corrections_[row][Half] + col_corrections_[j][Half];
      }
    }
    in_steps(block.depth, [&](std::size_t k, std::size_t count) __attribute__((always_inline)) {
      Terms left[tile_rows];
      for (std::size_t i = 0; i < tile_rows; ++i) {
        left[i] = terms_of(Half, padded(starts[i] + k * stride, stride, count));
      }
      for (std::size_t j = 0; j < tile_cols; ++j) {
        const Terms& right = panel_[Half][k / step_terms][j];
        for (std::size_t i = 0; i < tile_rows; ++i) {
          sums[i][j] += Terms{_mm256_add_epi16(left[i].front, right.back),
                              _mm256_add_epi16(left[i].back, right.front)}
                            .product();
        }
      }
    });
    for (std::size_t i = 0; i < tile_rows; ++i) {
      for (std::size_t j = 0; j < tile_cols; ++j) {
        result[i][j] = sums[i][j];
      }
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
  Sums row_corrections_[max_side][2];
  Sums col_corrections_[tile_cols][2];
  Terms panel_[2][max_side / step_terms][tile_cols];
};

}  // namespace residua::simd::avx2
