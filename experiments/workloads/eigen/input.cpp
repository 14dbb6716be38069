#include "experiments/workloads/eigen/input.hpp"

#include <algorithm>
#include <cmath>
#include <thread>

#include "experiments/workloads/integers/matrix_input.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::bench {
namespace {

int usable_threads(const Point& point) {
  return std::clamp<std::uint64_t>(std::thread::hardware_concurrency(), 1,
                                   point.integer("threads"));
}

}  // namespace

FactoredMatrix factored_matrix(const Point& point, Random& random) {
  const bool is_given = point.has("file") || structure_of(point).name != "random";
  while (true) {
    FactoredMatrix result{square_matrix(point, random).numerators(), {}};
    result.factors = detail::characteristic_factors(result.matrix, {usable_threads(point)});
    if (is_given || (result.factors.size() == 1 && result.factors[0].multiplicity == 1)) {
      return result;
    }
  }
}

Parameter blocks_parameter(std::size_t fallback) {
  return {.name = "blocks",
          .help = "the number of blocks in the paper's Algorithm 2",
          .effect = Parameter::Effect::setting,
          .max = 1'000'000,
          .fallback = [fallback](const Point& /*point*/) { return std::to_string(fallback); }};
}

EigenBytes eigen_bytes(const Point& point) {
  double size = 0;
  double bits = 0;
  if (point.has("file")) {
    const IntegerMatrix a = file_matrix(point).numerators();
    size = a.rows();
    bits = multimod::max_bits(a);
  } else {
    size = point.integer("size");
    bits = std::max<double>(digits_of(point), 1) * std::log2(10);
  }
  const auto integers = [&](double bits_each) { return size * size * (48 + bits_each / 8); };
  // Coefficients grow steadily up to Hadamard's bound, and powers by a row's sum at each step.
  return {.matrix = integers(bits),
          .images = 64 * size * size * usable_threads(point),
          .sequence = integers(size * (bits + std::log2(size + 1) / 2) / 2),
          .full_power = integers(size * (bits + std::log2(size + 1)))};
}

}  // namespace residua::bench
