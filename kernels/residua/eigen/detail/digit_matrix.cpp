#include "residua/eigen/detail/digit_matrix.hpp"

#include <algorithm>
#include <vector>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/horner_kernels.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::detail {
namespace {

using simd::panel_width;

static_assert(GMP_NUMB_BITS == 64);

constexpr int widest_digit = 16;
constexpr int narrowest_digit = 8;

/// With h = 2^(bits-1), an entry's digits are at most h, and the highest is at most 1 more than
/// what is left of the entry. A sum is a row's digits times at most h each, plus a digit of the
/// addend, h for rounding, and a carry below 2^(32-bits).
bool sums_fit(const mpz_class& row_sum, std::size_t size, int bits, std::size_t planes) {
  const std::size_t half = std::size_t{1} << (bits - 1);
  const mpz_class row_digits = (row_sum >> (planes - 1) * bits) + size * (planes - 1) * (half + 2);
  return (row_digits + 2) * half + (1L << (32 - bits)) < (1L << 31);
}

void write_digits(std::int64_t value, int bits, std::size_t count, std::int16_t* out,
                  std::size_t stride) {
  const std::int64_t half = 1 << (bits - 1);
  for (; count > 1; --count, out += stride) {
    *out = static_cast<std::int16_t>(((value + half) & (2 * half - 1)) - half);
    value = (value + half) >> bits;
  }
  *out = static_cast<std::int16_t>(value);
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

DigitMatrix::DigitMatrix(std::size_t rows, std::size_t cols, int bits, std::size_t planes,
                         double row_sum)
    : rows_(rows),
      cols_(cols),
      bits_(bits),
      planes_(planes),
      row_sum_(row_sum),
      digits_(panels() * planes * plane_size()) {}

template <class Entry>
std::optional<DigitMatrix> DigitMatrix::pack(MatrixView<const Entry> a, const mpz_class& largest,
                                             const mpz_class& row_sum, std::size_t max_planes,
                                             int threads) {
  for (int bits = widest_digit; bits >= narrowest_digit; --bits) {
    const std::size_t planes = digit_count(largest, bits);
    if (planes > max_planes || !sums_fit(row_sum, a.cols(), bits, planes)) {
      continue;
    }
    DigitMatrix packed(a.rows(), a.cols(), bits, planes, row_sum.get_d());
    const std::size_t stride = packed.plane_size();
    parallel_for(threads, packed.panels(), [&](std::size_t index) {
      const std::size_t first = index * panel_width;
      for (std::size_t i = first; i < std::min(a.rows(), first + panel_width); ++i) {
        std::int16_t* row = &packed.digits_[index * planes * stride + 2 * (i - first)];
        for (std::size_t j = 0; j < a.cols(); ++j) {
          write_digits(a(i, j), bits, planes, row + j / 2 * 2 * panel_width + j % 2, stride);
        }
      }
    });
    return packed;
  }
  return std::nullopt;
}

std::optional<DigitMatrix> DigitMatrix::pack(const IntegerMatrix& a, std::size_t max_planes,
                                             int threads) {
  mpz_class largest;
  mpz_class row_sum;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    mpz_class sum;
    for (const mpz_class& entry : row_of(a, i)) {
      (entry < 0 ? mpz_sub : mpz_add)(sum.get_mpz_t(), sum.get_mpz_t(), entry.get_mpz_t());
      if (mpz_cmpabs(entry.get_mpz_t(), largest.get_mpz_t()) > 0) {
        largest = abs(entry);
      }
    }
    row_sum = std::max(row_sum, sum);
  }
  return pack(a.view(), largest, row_sum, max_planes, threads);
}

std::optional<DigitMatrix> DigitMatrix::pack(MatrixView<const std::int64_t> a,
                                             std::size_t max_planes, int threads) {
  const ShortMagnitudes largest = magnitudes_of(a);
  return pack(a, largest.entry, largest.row_sum, max_planes, threads);
}

void DigitMatrix::multiply(std::size_t panel, const std::int16_t* const* vector, std::size_t length,
                           std::int32_t* sums) const {
  simd::kernels<simd::HornerKernels>().multiply(
      {&digits_[panel * planes_ * plane_size()], std::min(panel_width, rows_ - panel * panel_width),
       planes_, column_pairs(), vector, length},
      sums);
}

// The rows of x take the place of a vector's digit positions.
void DigitMatrix::multiply_rows(const ShortMatrix& x, ShortMatrix& out, int threads) const {
  constexpr std::size_t length = 6 * simd::digit_granule;
  parallel_for(threads, (x.rows() + length - 1) / length, [&](std::size_t block) {
    const std::size_t count = std::min(length, x.rows() - block * length);
    AlignedVector<std::int16_t> digits(length * (cols_ + panel_width));
    std::vector<const std::int16_t*> vector;
    for (std::size_t first = 0; first < cols_; first += panel_width) {
      vector.push_back(&digits[first * length]);
      for (std::size_t i = 0; i < count; ++i) {
        std::copy_n(&x(block * length + i, first), std::min(panel_width, cols_ - first),
                    &digits[first * length + i * panel_width]);
      }
    }
    AlignedVector<std::int32_t> sums(length * panel_width);
    for (std::size_t first = 0; first < rows_; first += panel_width) {
      multiply(first / panel_width, vector.data(), length, sums.data());
      for (std::size_t i = 0; i < count; ++i) {
        std::copy_n(&sums[i * panel_width], std::min(panel_width, rows_ - first),
                    &out(block * length + i, first));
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

}  // namespace residua::detail
