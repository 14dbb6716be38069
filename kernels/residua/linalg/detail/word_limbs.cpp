#include "residua/linalg/detail/word_limbs.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/limbs.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// How many times longer the rows of a matrix may be if it is very sparse.
constexpr std::size_t most_sparse_gain = 8;

/// The value within a relative error of 2^-52, or infinity.
double approximately(const mpz_class& value) {
  const std::size_t size = mpz_size(value.get_mpz_t());
  const mp_limb_t low = low_limb(value);
  if (size <= 1 && low >> 63 == 0) {
    return static_cast<double>(static_cast<std::int64_t>(low));
  }
  return size <= most_word_limbs ? value.get_d() : std::numeric_limits<double>::infinity();
}

/// The product of the `count` largest square roots, each taken as at least 1.
double product_of_norms(std::span<double> squares, std::size_t count) {
  count = std::min(count, squares.size());
  if (count < squares.size()) {
    std::ranges::nth_element(squares, squares.begin() + count, std::greater{});
  }
  double product = 1;
  for (const double square : squares.first(count)) {
    product *= std::sqrt(std::max(square, 1.0));
  }
  return product;
}

/// The gain from zeros, of which few survive the elimination unless rows start with few entries.
std::size_t sparse_gain(const IntegerMatrix& a, std::size_t filled) {
  constexpr std::size_t full_row = 32;
  if (3 * filled >= a.size()) {
    return 1;
  }
  return std::clamp<std::size_t>(full_row * a.rows() / (filled + 1), 2, most_sparse_gain);
}

/// Whether one row is so full and so long that a matrix of such rows would exceed `most_limbs`.
/// This spares most large matrices a pass over all entries.
bool looks_too_long(const IntegerMatrix& a, std::size_t order, std::size_t most_limbs) {
  std::size_t filled = 0;
  mp_limb_t entries = 0;
  for (const mpz_class& entry : row_of(a, a.rows() / 2)) {
    filled += one_if_filled(entry);
    entries |= low_limb(entry);
  }
  return 3 * filled > 2 * a.cols() && order * std::bit_width(entries) > 64 * most_limbs;
}

}  // namespace

std::optional<std::size_t> word_limbs_for(const IntegerMatrix& a, std::size_t order,
                                          std::size_t sides, std::size_t extra_bits) {
  // The primes gain on each right-hand side, as it makes their matrix products wider.
  const std::size_t length = order + std::min(sides, order) * 7 / 4;
  const std::size_t most_row_limbs = simd::tuning().linalg.most_word_row_limbs;
  constexpr std::size_t most_unsampled = 400;
  if (length > most_sparse_gain * most_row_limbs / 2 ||
      (a.size() > most_unsampled && looks_too_long(a, order, 2 * most_row_limbs / length))) {
    return std::nullopt;
  }
  std::vector<double> squares(a.rows() + a.cols());
  const std::span rows = std::span(squares).first(a.rows());
  const std::span cols = std::span(squares).last(a.cols());
  std::size_t filled = 0;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    double sum = 0;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const double entry = approximately(a(i, j));
      sum += entry * entry;
      cols[j] += entry * entry;
      filled += entry != 0 ? 1 : 0;
    }
    rows[i] = sum;
  }
  constexpr double rounding_margin = 1.001;
  const double bound = std::min(product_of_norms(rows, order), product_of_norms(cols, order));
  if (bound > 0x1p1000) {
    return std::nullopt;
  }
  const std::size_t limbs = (std::ilogb(bound * rounding_margin) + 1 + extra_bits) / 64 + 1;
  if (limbs > most_word_limbs || limbs * length > sparse_gain(a, filled) * most_row_limbs) {
    return std::nullopt;
  }
  return limbs;
}

}  // namespace residua::detail
