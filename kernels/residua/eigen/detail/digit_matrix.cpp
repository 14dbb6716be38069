#include "residua/eigen/detail/digit_matrix.hpp"

#include <algorithm>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/simd/horner_kernels.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::detail {
namespace {

using simd::panel_width;

static_assert(GMP_NUMB_BITS == 64);

constexpr int widest_digit = 16;
constexpr int narrowest_digit = 8;

struct Magnitudes {
  mpz_class entry;    ///< the largest absolute value
  mpz_class row_sum;  ///< the largest sum of a row's absolute values
};

Magnitudes measure(const Rows& a) {
  Magnitudes largest;
  for (const std::span<const mpz_class> row : a) {
    // Entries of half a word, which are the usual ones, are summed without a call of GMP.
    std::uint64_t short_sum = 0;
    std::uint64_t short_entry = 0;
    mpz_class sum;
    for (const mpz_class& entry : row) {
      const std::uint64_t low = mpz_getlimbn(entry.get_mpz_t(), 0);
      if (mpz_size(entry.get_mpz_t()) <= 1 && low >> 32 == 0) {
        short_sum += low;
        short_entry = std::max(short_entry, low);
        continue;
      }
      sum += abs(entry);
      if (mpz_cmpabs(entry.get_mpz_t(), largest.entry.get_mpz_t()) > 0) {
        largest.entry = abs(entry);
      }
    }
    largest.entry = std::max<mpz_class>(largest.entry, short_entry);
    largest.row_sum = std::max<mpz_class>(largest.row_sum, sum + short_sum);
  }
  return largest;
}

/// With h = 2^(bits-1), an entry's digits are at most h, and the highest is at most 1 more than
/// what is left of the entry. A sum is a row's digits times at most h each, plus a digit of the
/// addend, h for rounding, and a carry below 2^(32-bits).
bool sums_fit(const mpz_class& row_sum, std::size_t size, int bits, std::size_t planes) {
  const std::size_t half = std::size_t{1} << (bits - 1);
  const mpz_class row_digits = (row_sum >> (planes - 1) * bits) + size * (planes - 1) * (half + 2);
  return (row_digits + 2) * half + (1L << (32 - bits)) < (1L << 31);
}

}  // namespace

std::size_t digit_count(const mpz_class& value, int bits) {
  // k balanced digits reach every magnitude up to 2^(k bits - 2).
  return (mpz_sizeinbase(value.get_mpz_t(), 2) + 1) / bits + 1;
}

void write_digits(const mpz_class& value, int bits, std::size_t count, std::int16_t* out,
                  std::size_t stride) {
  const std::int32_t half = 1 << (bits - 1);
  const std::int32_t mask = 2 * half - 1;
  const int sign = sgn(value);
  simd::Uint128 window = 0;
  int available = 0;
  mp_size_t next_limb = 0;
  std::int32_t carry = 0;
  for (std::size_t d = 0; d < count; ++d) {
    if (available < bits) {
      window |= simd::Uint128{mpz_getlimbn(value.get_mpz_t(), next_limb++)} << available;
      available += 64;
    }
    const std::int32_t shifted = sign * static_cast<std::int32_t>(window & mask) + carry + half;
    window >>= bits;
    available -= bits;
    carry = shifted >> bits;
    out[d * stride] = static_cast<std::int16_t>((shifted & mask) - half);
  }
}

Rows rows_of(const IntegerMatrix& a) {
  Rows rows;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    rows.push_back(row_of(a, i));
  }
  return rows;
}

std::optional<DigitMatrix> DigitMatrix::pack(const Rows& a, std::size_t max_planes, int threads) {
  const Magnitudes largest = measure(a);
  for (int bits = widest_digit; bits >= narrowest_digit; --bits) {
    const std::size_t planes = digit_count(largest.entry, bits);
    if (planes <= max_planes && sums_fit(largest.row_sum, a[0].size(), bits, planes)) {
      return DigitMatrix(a, bits, planes, threads);
    }
  }
  return std::nullopt;
}

DigitMatrix::DigitMatrix(const Rows& a, int bits, std::size_t planes, int threads)
    : rows_(a.size()),
      cols_(a[0].size()),
      bits_(bits),
      planes_(planes),
      digits_(panels() * planes * plane_size()) {
  parallel_for(threads, panels(), [&](std::size_t index) {
    const std::size_t first = index * panel_width;
    for (std::size_t i = first; i < std::min(rows_, first + panel_width); ++i) {
      std::int16_t* row = &digits_[index * planes * plane_size() + 2 * (i - first)];
      for (std::size_t j = 0; j < cols_; ++j) {
        write_digits(a[i][j], bits, planes, row + j / 2 * 2 * panel_width + j % 2, plane_size());
      }
    }
  });
}

std::size_t DigitMatrix::panels() const {
  return (rows_ + panel_width - 1) / panel_width;
}

std::size_t DigitMatrix::plane_size() const {
  return 2 * column_pairs() * panel_width;
}

const std::int16_t* DigitMatrix::panel(std::size_t index) const {
  return &digits_[index * planes_ * plane_size()];
}

}  // namespace residua::detail
