#include "residua/multimod/bounds.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <numeric>

namespace residua::multimod {
namespace {

static_assert(GMP_NUMB_BITS == 64);

/// More than a sum of `terms` doubles, or its logarithm, can have lost.
double rounded_up(double bits, std::size_t terms) {
  return bits + (bits + 1) * static_cast<double>(terms + 16) * 0x1p-50;
}

}  // namespace

std::size_t max_bits(std::span<const mpz_class> values) {
  std::size_t limbs = 1;
  mp_limb_t top = 0;
  for (const mpz_class& value : values) {
    const std::size_t size = mpz_size(value.get_mpz_t());
    if (size > limbs) {
      limbs = size;
      top = 0;
    }
    if (size == limbs) {
      top |= value.get_mpz_t()->_mp_d[size - 1];
    }
  }
  return (limbs - 1) * GMP_NUMB_BITS + std::bit_width(top);
}

double norm_bits(VectorView<const mpz_class> values) {
  std::size_t limbs = 1;
  for (std::size_t i = 0; i < values.size(); ++i) {
    limbs = std::max(limbs, mpz_size(values[i].get_mpz_t()));
  }
  // In units of the highest limb. What lies below the second is less than rounding loses.
  const auto top = static_cast<mp_size_t>(limbs) - 1;
  double squares = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const mpz_srcptr value = values[i].get_mpz_t();
    const double leading = static_cast<double>(mpz_getlimbn(value, top)) +
                           static_cast<double>(mpz_getlimbn(value, top - 1)) * 0x1p-64;
    squares += leading * leading;
  }
  const double bits = std::log2(std::max(squares, 1.0)) / 2;
  return rounded_up(bits + static_cast<double>(top * GMP_NUMB_BITS), values.size());
}

std::vector<double> row_norm_bits(MatrixView<const mpz_class> a) {
  std::vector<double> bits(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    bits[i] = norm_bits(a.row(i));
  }
  std::sort(bits.begin(), bits.end(), std::greater{});
  return bits;
}

double sum_of_largest(const std::vector<double>& falling, std::size_t count) {
  count = std::min(count, falling.size());
  return rounded_up(std::accumulate(falling.begin(), falling.begin() + count, 0.0), count);
}

double minor_bits(MatrixView<const mpz_class> a, std::size_t order) {
  order = std::min({order, a.rows(), a.cols()});
  return std::min(sum_of_largest(row_norm_bits(a), order),
                  sum_of_largest(row_norm_bits(a.transposed()), order));
}

}  // namespace residua::multimod
