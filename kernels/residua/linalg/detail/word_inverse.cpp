#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>

#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {
namespace {

__extension__ using Int128 = __int128;

/// Entries stay below this in magnitude, so that a difference of two products does not overflow.
constexpr long word_limit = 1L << 62;

constexpr std::size_t most_rows =
    simd::at_any_level([](const auto& level) { return level.linalg.largest_sparse_size; });
using Row = std::array<long, most_rows>;

/// Division by a positive word that is known to be exact, as a product with the inverse modulo
/// 2^64.
class ExactDivisor {
 public:
  explicit ExactDivisor(long divisor)
      : shift_(std::countr_zero(static_cast<std::uint64_t>(divisor))),
        limit_(Int128{divisor} * word_limit),
        inverse_(simd::portable::invert_odd_word(divisor >> shift_)) {}

  bool fits(Int128 dividend) const { return -limit_ < dividend && dividend < limit_; }

  long divide(Int128 dividend) const {
    return static_cast<long>(static_cast<std::uint64_t>(dividend >> (shift_ & 63)) * inverse_);
  }

 private:
  int shift_;
  Int128 limit_;
  std::uint64_t inverse_;
};

/// Step k of fraction-free Gauss-Jordan elimination in place: column k takes over that of the
/// identity, and the pivot is made positive. Returns false if a minor is too long.
bool clear_column(std::span<Row> rows, std::size_t k, long previous) {
  const ExactDivisor divisor(previous);
  long pivot = std::exchange(rows[k][k], previous);
  if (pivot < 0) {
    pivot = -pivot;
    std::transform(rows[k].begin(), rows[k].begin() + rows.size(), rows[k].begin(), std::negate{});
  }
  // In a sparse matrix the pivot often repeats, and then zeros change nothing.
  std::array<std::size_t, most_rows> cols;
  std::size_t col_count = 0;
  for (std::size_t j = 0; j < rows.size(); ++j) {
    cols[col_count] = j;
    col_count += pivot != previous || rows[k][j] != 0 ? 1 : 0;
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (i == k || (rows[i][k] == 0 && pivot == previous)) {
      continue;
    }
    const long factor = std::exchange(rows[i][k], 0);
    for (const std::size_t j : std::span(cols.data(), col_count)) {
      const Int128 sum = Int128{rows[i][j]} * pivot - Int128{rows[k][j]} * factor;
      if (!divisor.fits(sum)) {
        return false;
      }
      rows[i][j] = divisor.divide(sum);
    }
  }
  return true;
}

/// Column j of `rows` is column origins[j] of the numerators.
Fraction normalised(std::span<const Row> rows, const Row& origins, long denominator) {
  long common = denominator;
  for (const Row& row : rows) {
    for (std::size_t j = 0; j < rows.size() && common != 1; ++j) {
      common = std::gcd(common, row[j] % common);
    }
  }
  const ExactDivisor divisor(common);
  Fraction x{IntegerMatrix(rows.size(), rows.size()), divisor.divide(denominator)};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < rows.size(); ++j) {
      if (rows[i][j] != 0) {
        x.numerators(i, origins[j]) = divisor.divide(rows[i][j]);
      }
    }
  }
  return x;
}

}  // namespace

std::optional<Fraction> word_inverse(const IntegerMatrix& a) {
  const std::size_t size = a.rows();
  if (size > simd::tuning().linalg.largest_sparse_size || multimod::max_bits(a) > 62) {
    return std::nullopt;
  }
  if (size > simd::tuning().linalg.largest_dense_size &&
      4 * std::count(a.begin(), a.end(), 0) < 3 * std::ssize(a)) {
    return std::nullopt;
  }
  std::array<Row, most_rows> storage;
  const std::span rows(storage.data(), size);
  Row origins;
  for (std::size_t i = 0; i < size; ++i) {
    origins[i] = static_cast<long>(i);
    for (std::size_t j = 0; j < size; ++j) {
      rows[i][j] = sgn(a(i, j)) * static_cast<long>(mpz_getlimbn(a(i, j).get_mpz_t(), 0));
    }
  }
  long minor = 1;
  for (std::size_t k = 0; k < size; ++k) {
    const auto found =
        std::find_if(rows.begin() + k, rows.end(), [&](const Row& row) { return row[k] != 0; });
    if (found == rows.end()) {
      return std::nullopt;
    }
    std::swap(origins[k], origins[found - rows.begin()]);
    for (std::size_t j = 0; j < size; ++j) {
      std::swap(rows[k][j], (*found)[j]);
    }
    if (!clear_column(rows, k, std::exchange(minor, std::abs(rows[k][k])))) {
      return std::nullopt;
    }
  }
  return normalised(rows, origins, minor);
}

}  // namespace residua::detail
