#include "residua/poly/paper/splits.hpp"

#include <algorithm>

namespace residua::paper {
namespace {

std::size_t part_count(DegreeRange range, std::size_t arity) {
  return std::min(arity, range.high - range.low + 1);
}

/// Elimination updates about rows^2 (rows/3 + j/2) entries, whose length grows with the rows.
double probe_cost(std::size_t degree_sum, std::size_t j) {
  const auto rows = static_cast<double>(degree_sum - 2 * j);
  return rows * rows * rows * (rows / 3 + static_cast<double>(j) / 2);
}

}  // namespace

std::vector<std::size_t> even_splits(DegreeRange range, std::size_t arity) {
  const std::size_t parts = part_count(range, arity);
  std::vector<std::size_t> splits(parts - 1);
  for (std::size_t i = 1; i < parts; ++i) {
    splits[i - 1] = range.low + i * (range.high - range.low + 1) / parts - 1;
  }
  return splits;
}

std::vector<std::size_t> balanced_splits(DegreeRange range, std::size_t arity,
                                         std::size_t degree_sum) {
  double total = 0;
  for (std::size_t j = range.low; j < range.high; ++j) {
    total += probe_cost(degree_sum, j);
  }
  const std::size_t parts = part_count(range, arity);
  std::vector<std::size_t> splits;
  double sum = 0;
  for (std::size_t j = range.low; splits.size() + 1 < parts; ++j) {
    sum += probe_cost(degree_sum, j);
    const std::size_t part = splits.size() + 1;
    const bool none_to_spare = range.high - j == parts - part;
    if (none_to_spare || sum * static_cast<double>(parts) >= total * static_cast<double>(part)) {
      splits.push_back(j);
    }
  }
  return splits;
}

}  // namespace residua::paper
