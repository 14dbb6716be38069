#include <algorithm>
#include <numeric>
#include <vector>

#include "residua/linalg/detail/costs.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// The lengths of the `order` longest rows or columns, whichever are shorter, in rising order.
std::vector<double> line_bits(const IntegerMatrix& a, std::size_t order) {
  const std::vector<double> rows = multimod::row_norm_bits(a);
  const std::vector<double> cols = multimod::row_norm_bits(a.view().transposed());
  const bool by_rows =
      multimod::sum_of_largest(rows, order) <= multimod::sum_of_largest(cols, order);
  const std::vector<double>& falling = by_rows ? rows : cols;
  return {falling.rend() - order, falling.rend()};
}

/// Short lines come first, so step i works on minors as long as the first i lines together.
double fraction_free_cycles(const IntegerMatrix& a, const std::vector<double>& lines,
                            double answer_entries, double all_limbs) {
  const auto order = static_cast<double>(lines.size());
  double cycles = 0;
  double bits = 0;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    bits += lines[i - 1];
    const double limbs = bits / GMP_NUMB_BITS + 1;
    const auto updates = static_cast<double>((a.rows() - i) * (a.cols() - i));
    const double substitutions = answer_entries / order * (order - static_cast<double>(i) + 2);
    cycles += 3 * updates * multiplication_cycles(limbs, limbs) +
              substitutions * multiplication_cycles(limbs, all_limbs);
  }
  return cycles;
}

}  // namespace

const Method& choose_method(const IntegerMatrix& a, std::size_t answer_entries) {
  const std::size_t order = std::min(a.rows(), a.cols());
  if (a.size() <= simd::tuning().linalg.most_tiny_entries) {
    return fraction_free::method;
  }
  if (multimod::max_bits(a) < simd::tuning().linalg.least_long_bits) {
    return multimodular::method;
  }
  const std::vector<double> lines = line_bits(a, order);
  const double bits = std::accumulate(lines.begin(), lines.end(), 0.0);
  const auto answers = static_cast<double>(answer_entries);
  const double by_primes = multimodular_cycles(
      {.bits = bits,
       .input_limbs = bits / GMP_NUMB_BITS * static_cast<double>(std::max(a.rows(), a.cols())),
       .products = static_cast<double>(a.size()) * static_cast<double>(order),
       .answer_entries = answers});
  return fraction_free_cycles(a, lines, answers, bits / GMP_NUMB_BITS) < by_primes
             ? fraction_free::method
             : multimodular::method;
}

}  // namespace residua::detail
