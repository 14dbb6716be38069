#include "residua/gf2n/detail/bit_reduction.hpp"

#include <algorithm>
#include <bit>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/gf2n/detail/thresholds.hpp"

namespace residua::gf2n::detail {
namespace {

constexpr std::uint64_t bit(std::size_t position) {
  return std::uint64_t{1} << position;
}

/// The set of 0 to count - 1, for a count of 1 to 64.
constexpr std::uint64_t first_bits(std::size_t count) {
  return ~std::uint64_t{0} >> (word_bits - count);
}

/// Pivot columns within one word. Rotated left by `turn`, each stands at its row in the panel.
struct PivotGroup {
  std::size_t word;
  std::uint64_t columns;
  int turn;
};

}  // namespace

struct BitReduction::Panel {
  Panel(std::size_t first, std::size_t count) : begin(first), open(first_bits(count)) {
    rows.count = count;
    for (std::size_t i = 0; i < word_bits; ++i) {
      rows.words[i] = 0;
      rows.sums[i] = bit(i);
    }
  }

  std::size_t end() const { return begin + rows.count; }

  simd::gf2n::BitPanel rows;
  std::size_t begin;
  std::uint64_t open;  ///< the rows without a pivot

  /// The words that hold pivots, in order, and the row of the pivot at each bit of them.
  PivotGroup words[word_bits];
  std::size_t word_count = 0;
  std::uint8_t pivot_rows[word_bits][word_bits];

  PivotGroup groups[word_bits];
  std::size_t group_count = 0;
  std::uint64_t changes[word_bits];  ///< the rows that each row gains, to be reduced and in order
};

BitReduction::BitReduction(BitMatrix& matrix, std::size_t pivot_cols, Goal goal,
                           const Context& context)
    : matrix_(matrix),
      pivot_words_(words_for(pivot_cols)),
      goal_(goal),
      columns_(matrix.rows()),
      taken_(pivot_words_ + 1),
      factors_(matrix.rows()) {
  std::fill_n(columns_.data(), matrix.rows(), no_pivot);
  std::fill_n(taken_.data(), pivot_words_ + 1, 0);
  for (std::size_t begin = 0; begin < matrix.rows() && rank_ < pivot_cols; begin += word_bits) {
    Panel panel(begin, std::min(word_bits, matrix.rows() - begin));
    find_pivots(panel);
    if (panel.word_count != 0) {
      order_rows(panel);
      update_strips(panel, context.threads);
    }
    while (~taken_[first_free_word_] == 0) {
      ++first_free_word_;
    }
    residua::detail::report_progress(context, "elimination", panel.end(), matrix.rows());
  }
}

/// Leaves the matrix as it is. The row operations so far are applied to a copy of one strip.
void BitReduction::find_pivots(Panel& panel) {
  const std::size_t count = panel.rows.count;
  Segment copy[word_bits];
  const Segment* current = nullptr;
  for (std::size_t w = first_free_word_; w < pivot_words_ && panel.open != 0; ++w) {
    if (current == nullptr || w % segment_words == 0) {
      current = matrix_.strip(w / segment_words) + panel.begin;
      if (panel.word_count != 0) {
        std::fill_n(copy, count, Segment{});
        matrix_.kernels().multiply_add({panel.rows.sums, 1, current, count, copy, count});
        current = copy;
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      panel.rows.words[i] = current[i].words[w % segment_words];
    }
    const std::uint64_t found = matrix_.kernels().eliminate(panel.rows, panel.open);
    if (found == 0) {
      continue;
    }
    std::uint64_t columns = 0;
    for (std::uint64_t rest = found; rest != 0; rest &= rest - 1) {
      const int row = std::countr_zero(rest);
      const int column = std::countr_zero(panel.rows.words[row]);
      panel.pivot_rows[panel.word_count][column] = static_cast<std::uint8_t>(row);
      columns |= bit(column);
    }
    panel.words[panel.word_count++] = {w, columns, 0};
    panel.open ^= found;
    taken_[w] |= columns;
    rank_ += std::popcount(found);
    current = nullptr;
  }
}

/// Orders the rows of the panel so that a few rotations collect a row's entries in the pivot
/// columns. A pivot row stands at its column's position in the word, if that place is free.
void BitReduction::order_rows(Panel& panel) {
  std::uint64_t free = first_bits(panel.rows.count);
  const auto take_place = [&](int place, int row) {
    panel.changes[place] = panel.rows.sums[row] ^ bit(place);
    free ^= bit(place);
  };
  const auto place_group = [&](std::size_t k, int turn) {
    PivotGroup& unplaced = panel.words[k];
    const std::uint64_t columns = unplaced.columns & std::rotr(free, turn);
    for (std::uint64_t rest = columns; rest != 0; rest &= rest - 1) {
      const int column = std::countr_zero(rest);
      const int place = (column + turn) & 63;
      take_place(place, panel.pivot_rows[k][column]);
      columns_[panel.begin + place] = unplaced.word * word_bits + column;
    }
    if (columns != 0) {
      panel.groups[panel.group_count++] = {unplaced.word, columns, turn};
      unplaced.columns ^= columns;
    }
  };
  for (std::size_t k = 0; k < panel.word_count; ++k) {
    place_group(k, 0);
  }
  for (std::size_t k = 0; k < panel.word_count; ++k) {
    while (panel.words[k].columns != 0) {
      place_group(k, std::countr_zero(free) - std::countr_zero(panel.words[k].columns));
    }
  }
  for (std::uint64_t rest = panel.open; rest != 0; rest &= rest - 1) {
    take_place(std::countr_zero(free), std::countr_zero(rest));
  }
}

void BitReduction::collect_factors(const Panel& panel, std::size_t first_row) {
  std::uint64_t* const factors = factors_.data();
  const std::size_t rows = matrix_.rows();
  std::fill(factors + first_row, factors + rows, 0);
  for (std::size_t k = 0; k < panel.group_count; ++k) {
    const PivotGroup group = panel.groups[k];
    const Segment* const strip = matrix_.strip(group.word / segment_words);
    for (std::size_t i = first_row; i < rows; ++i) {
      const std::uint64_t word = strip[i].words[group.word % segment_words];
      factors[i] |= std::rotl(word & group.columns, group.turn);
    }
  }
  std::fill(factors + panel.begin, factors + panel.end(), 0);
}

void BitReduction::update_strips(const Panel& panel, int threads) {
  const std::size_t count = panel.rows.count;
  const std::size_t first_row = goal_ == Goal::rank || panel.begin == 0 ? panel.end() : 0;
  const std::size_t others = matrix_.rows() - first_row;
  if (goal_ == Goal::rank && others == 0) {
    return;
  }
  collect_factors(panel, first_row);
  const std::size_t first_strip = panel.words[0].word / segment_words;
  const std::size_t words =
      goal_ == Goal::inverse ? pivot_words_ + words_for(panel.end()) : matrix_.words();
  const std::size_t strips = strips_for(words) - first_strip;
  const int team = useful_bit_threads(threads, strips * (count + others));
  residua::detail::parallel_for(team, strips, [&](std::size_t task) {
    Segment* const strip = matrix_.strip(first_strip + task);
    Segment* const sources = strip + panel.begin;
    matrix_.kernels().multiply_add({panel.changes, 1, sources, count, sources, count});
    if (others != 0) {
      matrix_.kernels().multiply_add(
          {factors_.data() + first_row, 1, sources, count, strip + first_row, others});
    }
  });
}

}  // namespace residua::gf2n::detail
