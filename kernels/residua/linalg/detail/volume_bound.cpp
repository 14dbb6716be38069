#include "residua/linalg/detail/volume_bound.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

#include "residua/multimod/bounds.hpp"
#include "residua/simd/multimod_kernels.hpp"

namespace residua::detail {
namespace {

/// No sum of squares overflows a double.
constexpr std::size_t most_volume_entry_bits = 200;

/// Bounds on the Frobenius norms of a matrix, and of its difference from some matrix of rank one.
struct FrobeniusNorms {
  double whole;
  double rest;
};

/// Subtracts from each row its projection on the sum of the rows. Any multiple of that sum would
/// be valid, so only the rounding of the differences and of the sums of squares counts.
FrobeniusNorms frobenius_norms(const IntegerMatrix& a) {
  std::vector<double> entries(a.size());
  std::ranges::transform(a, entries.begin(), &mpz_class::get_d);
  std::vector<double> direction(a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      direction[j] += entries[i * a.cols() + j];
    }
  }
  const auto along = [&](const double* row) {
    return std::inner_product(direction.begin(), direction.end(), row, 0.0);
  };
  const double square = std::max(along(direction.data()), 1.0);
  double whole = 0;
  double rest = 0;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const double* row = entries.data() + i * a.cols();
    const double multiple = along(row) / square;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const double difference = row[j] - multiple * direction[j];
      whole += row[j] * row[j];
      rest += difference * difference;
    }
  }
  const double rounding = 1 + static_cast<double>(a.size() + 16) * 0x1p-50;
  return {std::sqrt(whole) * rounding, (std::sqrt(rest) + std::sqrt(whole) * 0x1p-48) * rounding};
}

}  // namespace

// By Weyl's inequality, each singular value but the first is at most the one before it of the
// difference. The squares of those sum to at most rest^2, and their product is largest when they
// are equal.
double volume_bits(const IntegerMatrix& a, std::size_t order) {
  if (multimod::max_bits(a) > most_volume_entry_bits) {
    return std::numeric_limits<double>::infinity();
  }
  const FrobeniusNorms norms = frobenius_norms(a);
  const auto later_bits = [&](double count) {
    return count < 1 ? 0 : count * std::log2(std::max(norms.rest / std::sqrt(count), 1.0));
  };
  const auto values = static_cast<double>(order);
  const double bits = std::log2(std::max(norms.whole, 1.0)) +
                      std::max(later_bits(values - 1), later_bits(values - 2));
  return bits + (bits + values) * 0x1p-40;
}

double tight_minor_bits(const IntegerMatrix& a) {
  const double bits = multimod::minor_bits(a, a.rows());
  // For uniform positive entries, the gain is a bit for each row.
  return a.rows() < simd::digit_bits ? bits : std::min(bits, volume_bits(a, a.rows()));
}

}  // namespace residua::detail
