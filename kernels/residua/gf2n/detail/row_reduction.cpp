#include "residua/gf2n/detail/row_reduction.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/gf2n/detail/thresholds.hpp"

namespace residua::gf2n::detail {

using simd::gf2n::max_depth;

template <class Unit>
RowReduction<Unit>::RowReduction(PackedMatrix<Unit>& matrix, std::size_t pivot_cols, Goal goal,
                                 const Context& context)
    : matrix_(matrix),
      pivot_cols_(pivot_cols),
      goal_(goal),
      blocking_(blocking_for(matrix.tables(), matrix.rows(), matrix.cols(), sizeof(Unit))),
      columns_(matrix.rows()),
      taken_(pivot_cols + 1) {
  std::fill_n(columns_.data(), matrix.rows(), no_pivot);
  std::fill_n(taken_.data(), pivot_cols + 1, false);
  const std::size_t height = blocking_.panel_rows;
  for (std::size_t begin = 0; begin < matrix.rows() && rank_ < pivot_cols; begin += height) {
    const Panel panel = panel_of(begin, std::min(begin + height, matrix.rows()));
    if (reduce(panel)) {
      const Range above = {0, goal == Goal::rank ? 0 : panel.begin};
      clear_with(panel, above, {panel.end, matrix.rows()}, context.threads);
    }
    residua::detail::report_progress(context, "elimination", panel.end, matrix.rows());
  }
  if (goal == Goal::inverse && rank_ == pivot_cols) {
    put_columns_in_order();
  }
}

template <class Unit>
auto RowReduction<Unit>::panel_of(std::size_t begin, std::size_t end) const -> Panel {
  return {begin, end, goal_ == Goal::inverse ? 0 : first_free_ - first_free_ % matrix_.line};
}

/// Reduces the panel within itself, and returns whether it has a pivot.
template <class Unit>
bool RowReduction<Unit>::reduce(const Panel& panel) {
  const std::size_t rank_before = rank_;
  if (panel.end - panel.begin <= blocking_.leaf_rows) {
    for (std::size_t row = panel.begin; row < panel.end; ++row) {
      eliminate_with(panel, row);
    }
    flip_pivots(panel);
    return rank_ > rank_before;
  }
  const std::size_t middle = panel.begin + std::bit_floor(panel.end - panel.begin - 1);
  if (const Panel upper = panel_of(panel.begin, middle); reduce(upper)) {
    clear_with(upper, {}, {middle, panel.end}, 1);
  }
  if (const Panel lower = panel_of(middle, panel.end); reduce(lower)) {
    clear_with(lower, {panel.begin, middle}, {}, 1);
  }
  return rank_ > rank_before;
}

/// In place, a pivot column is to hold the column of the inverse that its row brings in. While
/// other rows gain a pivot row, it is 1 too large there, which cancels their factors.
template <class Unit>
void RowReduction<Unit>::flip_pivots(const Panel& panel) {
  for (std::size_t row = panel.begin; goal_ == Goal::inverse && row < panel.end; ++row) {
    if (columns_[row] != no_pivot) {
      *matrix_.write(row, columns_[row]).data ^= 1;
    }
  }
}

template <class Unit>
void RowReduction<Unit>::eliminate_with(const Panel& panel, std::size_t row) {
  std::size_t column = first_free_;
  while (column < pivot_cols_ && (taken_[column] || matrix_.element(row, column) == 0)) {
    ++column;
  }
  if (column == pivot_cols_) {
    return;
  }
  const Tables& tables = matrix_.tables();
  const std::uint64_t pivot = matrix_.element(row, column);
  matrix_.kernels().pivot(tables.constants, {.rows = matrix_.write(panel.begin, panel.left),
                                             .count = panel.end - panel.begin,
                                             .width = matrix_.cols() - panel.left,
                                             .row = row - panel.begin,
                                             .column = column - panel.left,
                                             .reciprocal = invert(tables, pivot),
                                             .add_one = goal_ == Goal::inverse});
  if (goal_ == Goal::rank) {
    pivot_product_ = multiply(tables, pivot_product_, pivot);
  }
  ++rank_;
  columns_[row] = column;
  taken_[column] = true;
  while (taken_[first_free_]) {
    ++first_free_;
  }
}

template <class Unit>
void RowReduction<Unit>::clear_with(const Panel& panel, Range above, Range below, int threads) {
  const std::size_t rows = above.size() + below.size();
  if (rows == 0) {
    return;
  }
  const std::size_t depth = panel.end - panel.begin;
  const std::size_t width = matrix_.cols() - panel.left;
  flip_pivots(panel);
  const RightFactor<Unit> pivot_rows(matrix_.tables(), matrix_.read(panel.begin, panel.left), rows,
                                     depth, width);
  const std::size_t task_rows = simd::tuning().gf2n.task_rows;
  const std::size_t tasks_above = (above.size() + task_rows - 1) / task_rows;
  const std::size_t tasks_below = (below.size() + task_rows - 1) / task_rows;
  const int team = useful_threads(threads, rows, depth, width, matrix_.planes() * sizeof(Unit));
  residua::detail::parallel_for(team, tasks_above + tasks_below, [&](std::size_t task) {
    const Range range = task < tasks_above ? above : below;
    const std::size_t index = task < tasks_above ? task : task - tasks_above;
    const std::size_t begin = range.begin + index * task_rows;
    clear_rows(panel, pivot_rows, begin, std::min(begin + task_rows, range.end));
  });
  flip_pivots(panel);
}

/// Adds to each of a task's rows its entries in the pivot columns times the pivot rows.
template <class Unit>
void RowReduction<Unit>::clear_rows(const Panel& panel, const RightFactor<Unit>& pivot_rows,
                                    std::size_t begin, std::size_t end) {
  const std::size_t depth = panel.end - panel.begin;
  const std::size_t plane_count = (end - begin) * matrix_.planes();
  const simd::gf2n::Rows<const Unit> rows = matrix_.read(begin, 0);
  constexpr std::size_t most_planes = sizeof(Unit) == 1 ? simd::gf2n::max_planes : 1;
  constexpr std::size_t most_rows =
      simd::at_any_level([](const auto& level) { return level.gf2n.task_rows; });
  Unit factors[most_rows * most_planes][max_depth];

  // Pivot columns mostly follow one another, so copy such a run and then mend the exceptions.
  const std::size_t* const columns = columns_.data() + panel.begin;
  const std::size_t first = *std::min_element(columns, columns + depth);
  constexpr std::size_t piece = 8;
  std::size_t copied = 0;
  for (; copied < depth && first + copied + piece <= rows.stride; copied += piece) {
    for (std::size_t i = 0; i < plane_count; ++i) {
      std::memcpy(factors[i] + copied, rows.data + i * rows.stride + first + copied,
                  piece * sizeof(Unit));
    }
  }
  for (std::size_t k = 0; k < depth; ++k) {
    const std::size_t column = columns[k];
    const bool in_place = k < copied && column == first + k;
    for (std::size_t i = 0; !in_place && i < plane_count; ++i) {
      factors[i][k] = column == no_pivot ? 0 : rows.data[i * rows.stride + column];
    }
  }
  pivot_rows.multiply_add({factors[0], max_depth}, matrix_.write(begin, panel.left), end - begin);
}

/// Column j of the inverse was built in the pivot column of row j.
template <class Unit>
void RowReduction<Unit>::put_columns_in_order() {
  const std::size_t size = matrix_.rows();
  Scratch<std::size_t> displaced(size);
  std::size_t count = 0;
  for (std::size_t j = 0; j < size; ++j) {
    displaced[count] = j;
    count += columns_[j] != j ? 1 : 0;
  }
  const std::size_t* const targets = displaced.data();
  const std::size_t* const columns = columns_.data();
  const simd::gf2n::Rows<Unit> rows = matrix_.write(0, 0);
  Scratch<Unit> room(count);
  Unit* const moved = room.data();
  for (std::size_t i = 0; count != 0 && i < size * matrix_.planes(); ++i) {
    Unit* const plane = rows.data + i * rows.stride;
    for (std::size_t k = 0; k < count; ++k) {
      moved[k] = plane[columns[targets[k]]];
    }
    for (std::size_t k = 0; k < count; ++k) {
      plane[targets[k]] = moved[k];
    }
  }
}

template class RowReduction<std::uint8_t>;
template class RowReduction<std::uint64_t>;

}  // namespace residua::gf2n::detail
