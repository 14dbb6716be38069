#pragma once

#include <gmpxx.h>

#include <bit>
#include <cstdint>
#include <span>

#include "residua/core/polynomial.hpp"
#include "residua/simd/portable/montgomery.hpp"

/// A candidate for the GCD whose coefficients are machine words.
namespace residua::detail {

/// The lowest limb with the sign of the integer, which is the integer itself below 2^63.
inline std::int64_t signed_limb(const mpz_class& value) {
  // Signs are unpredictable, so this has no branch.
  const std::uint64_t negative = -std::uint64_t{value.get_mpz_t()->_mp_size < 0};
  return static_cast<std::int64_t>((mpz_getlimbn(value.get_mpz_t(), 0) ^ negative) - negative);
}

/// Copies the coefficients to `words`, and returns a number with as many bits as the longest. If
/// that number has 64 bits, the words are useless.
inline std::uint64_t load_words(const IntegerPolynomial& polynomial, std::int64_t* words) {
  std::uint64_t mask = 0;
  for (const mpz_class& coefficient : polynomial.coefficients()) {
    if (mpz_size(coefficient.get_mpz_t()) > 1) {
      return ~std::uint64_t{0};
    }
    mask |= mpz_getlimbn(coefficient.get_mpz_t(), 0);
    *words++ = signed_limb(coefficient);
  }
  return mask;
}

/// Division by a positive word, of multiples whose quotient fits a word. That is a shift, and a
/// product with the inverse of the odd part modulo 2^64.
class ExactDivisor {
 public:
  explicit ExactDivisor(std::uint64_t divisor)
      : twos_(std::countr_zero(divisor) % 64),
        inverse_(simd::portable::invert_odd_word(divisor >> twos_)) {}

  template <class Integer>
  std::int64_t quotient(Integer multiple) const {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(multiple >> twos_) * inverse_);
  }

 private:
  int twos_;
  std::uint64_t inverse_;
};

/// Divides g by its content, and returns that. Requires a positive leading coefficient.
std::int64_t remove_content(std::span<std::int64_t> g);

/// g times the common content of u and v, which must divide the positive `multiple`.
IntegerPolynomial times_common_content(std::span<const std::int64_t> g, std::int64_t multiple,
                                       const IntegerPolynomial& u, const IntegerPolynomial& v);

}  // namespace residua::detail
