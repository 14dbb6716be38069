#include "residua/multimod/digits.hpp"

#include <bit>

namespace residua::multimod {

Digits::Digits(std::span<const mpz_class> values) : lengths_(values.size()) {
  std::size_t total = 0;
  for (std::size_t j = 0; j < values.size(); ++j) {
    const mpz_srcptr value = values[j].get_mpz_t();
    const auto top = std::max<mp_size_t>(static_cast<mp_size_t>(mpz_size(value)) - 1, 0);
    const std::int64_t bits = top * GMP_NUMB_BITS + std::bit_width(mpz_getlimbn(value, top) | 1);
    lengths_[j] = (bits + simd::digit_bits - 1) / simd::digit_bits;
    total += lengths_[j];
  }
  digits_.resize(total);
  std::uint64_t* next = digits_.data();
  for (std::size_t j = 0; j < values.size(); ++j) {
    for (std::int64_t d = 0; d < lengths_[j]; ++d) {
      *next++ = digit(values[j], d);
    }
    lengths_[j] *= sgn(values[j]) | 1;
  }
}

}  // namespace residua::multimod
