#include "residua/linalg/detail/dixon/radix_matrix.hpp"

#include <algorithm>

#include "residua/linalg/detail/dixon/shares.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::detail::dixon {
namespace {

/// Integers are first cut into chunks of this many digits, which doubles hold exactly.
constexpr std::size_t chunk_digits = 3;

/// Writes the chunks of a value, each with its sign, over zeros.
void cut_into_chunks(const mpz_class& value, std::uint64_t radix, VectorView<double> chunks,
                     std::vector<mp_limb_t>& limbs) {
  const mp_limb_t* source = mpz_limbs_read(value.get_mpz_t());
  std::size_t size = mpz_size(value.get_mpz_t());
  limbs.resize(std::max(limbs.size(), size));
  for (std::size_t k = 0; size > 0; ++k) {
    const mp_limb_t rest = mpn_divrem_1(limbs.data(), 0, source, size, radix);
    chunks[k] = static_cast<double>(static_cast<std::int64_t>(rest) * sgn(value));
    source = limbs.data();
    size -= limbs[size - 1] == 0 ? 1 : 0;
  }
}

/// Requires a value that a double holds.
double short_value(const mpz_class& value) {
  const mpz_srcptr number = value.get_mpz_t();
  return static_cast<double>(static_cast<std::int64_t>(mpz_getlimbn(number, 0)) * number->_mp_size);
}

}  // namespace

RadixMatrix::RadixMatrix(const IntegerMatrix& a, std::size_t bits, const Field& field, int threads)
    : prime_(field.modulus()), planes_(digits_for_bits(bits)) {
  for (Matrix<std::int16_t>& digits : planes_) {
    digits = Matrix<std::int16_t>(a.rows(), a.cols());
  }
  for_each_share(threads_for(a.size() * planes_.size(), threads), a.cols() == 0 ? 0 : a.rows(),
                 [&](std::size_t first, std::size_t end) { convert_rows(a, first, end); });
}

void RadixMatrix::convert_rows(const IntegerMatrix& a, std::size_t first, std::size_t end) {
  const auto& kernels = simd::kernels<simd::LiftingKernels>();
  const auto radix = static_cast<std::uint64_t>(prime_) * prime_ * prime_;
  const std::size_t cols = a.cols();
  Matrix<double> sums(planes_.size() + 1, cols);
  std::vector<mp_limb_t> limbs;
  for (std::size_t i = first; i < end; ++i) {
    std::fill(sums.begin(), sums.end(), 0.0);
    if (planes_.size() <= chunk_digits) {
      std::transform(&a(i, 0), &a(i, 0) + cols, sums.data(), short_value);
    } else {
      const std::size_t chunks = (planes_.size() + chunk_digits - 1) / chunk_digits;
      for (std::size_t j = 0; j < cols; ++j) {
        cut_into_chunks(a(i, j), radix, {&sums(0, j), chunks, chunk_digits * cols}, limbs);
      }
    }
    for (std::size_t k = 0; k < planes_.size(); ++k) {
      kernels.carry(&sums(k, 0), cols, prime_, &planes_[k](i, 0), &sums(k + 1, 0));
    }
  }
}

std::size_t RadixMatrix::planes_of(std::span<const std::size_t> cols) const {
  for (std::size_t count = planes_.size(); count > 1; --count) {
    const Matrix<std::int16_t>& top = planes_[count - 1];
    for (std::size_t i = 0; i < top.rows(); ++i) {
      if (std::ranges::any_of(cols, [&](std::size_t j) { return top(i, j) != 0; })) {
        return count;
      }
    }
  }
  return 1;
}

Matrix<std::uint16_t> RadixMatrix::residues(std::size_t cols) const {
  const Matrix<std::int16_t>& lowest = planes_.front();
  Matrix<std::uint16_t> result(lowest.rows(), cols);
  for (std::size_t i = 0; i < lowest.rows() && cols > 0; ++i) {
    std::transform(&lowest(i, 0), &lowest(i, 0) + cols, &result(i, 0),
                   [prime = prime_](std::int16_t digit) {
                     return static_cast<std::uint16_t>(digit < 0 ? digit + prime : digit);
                   });
  }
  return result;
}

}  // namespace residua::detail::dixon
