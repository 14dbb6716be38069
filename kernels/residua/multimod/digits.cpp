#include "residua/multimod/digits.hpp"

#include <cstring>

namespace residua::multimod {
namespace {

/// Writes all `count` digits of the value.
void cut(const mpz_class& value, std::size_t count, std::uint64_t* digits) {
  std::size_t d = 0;
  if constexpr (std::endian::native == std::endian::little) {
    // A digit lies within eight bytes, which but for the last two digits are all part of the value.
    const auto* bytes = reinterpret_cast<const unsigned char*>(value.get_mpz_t()->_mp_d);
    for (; d + 2 < count; ++d) {
      std::uint64_t word;
      std::memcpy(&word, bytes + d * simd::digit_bits / 8, sizeof word);
      digits[d] = (word >> d * simd::digit_bits % 8) & simd::digit_mask;
    }
  }
  for (; d < count; ++d) {
    digits[d] = digit(value, d);
  }
}

}  // namespace

Digits::Digits(std::span<const mpz_class> values) : lengths_(values.size()) {
  std::size_t total = 0;
  for (std::size_t j = 0; j < values.size(); ++j) {
    lengths_[j] = (bit_length(values[j]) + simd::digit_bits - 1) / simd::digit_bits;
    total += lengths_[j];
  }
  digits_.resize(total);
  std::uint64_t* next = digits_.data();
  for (std::size_t j = 0; j < values.size(); ++j) {
    if (lengths_[j] == 1) {
      *next = mpz_getlimbn(values[j].get_mpz_t(), 0);
    } else {
      cut(values[j], lengths_[j], next);
    }
    next += lengths_[j];
    lengths_[j] *= sgn(values[j]) | 1;
  }
}

Digits::Digits(MatrixView<const mp_limb_t> values, std::size_t bits) {
  const std::size_t count = (bits + simd::digit_bits - 1) / simd::digit_bits;
  lengths_.assign(values.rows(), static_cast<std::int64_t>(count));
  digits_.resize(values.rows() * count);
  for (std::size_t d = 0; d < count; ++d) {
    const std::size_t limb = d * simd::digit_bits / GMP_NUMB_BITS;
    const std::size_t shift = d * simd::digit_bits % GMP_NUMB_BITS;
    const bool has_next = limb + 1 < values.cols();
    for (std::size_t j = 0; j < values.rows(); ++j) {
      const simd::Uint128 next = has_next ? values(j, limb + 1) : 0;
      digits_[j * count + d] =
          static_cast<std::uint64_t>((next << 64 | values(j, limb)) >> shift) & simd::digit_mask;
    }
  }
}

}  // namespace residua::multimod
