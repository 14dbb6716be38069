#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>

/// The moduli of section 5.
namespace residua::paper::detail {

mpz_class power(const mpz_class& base, std::size_t exponent);

/// The least prime above n.
std::uint32_t prime_after(std::uint32_t n);

/// 1009, unless the recurrence on a matrix of this size would divide by it.
std::uint32_t first_crt_prime(std::size_t size);

inline constexpr std::uint32_t least_lifting_prime = 101;
inline constexpr std::uint32_t greatest_lifting_prime = 9973;

struct LiftingModulus {
  std::uint32_t p;
  unsigned l;

  /// p^(2^l)
  mpz_class value() const { return power(p, std::size_t{1} << l); }

  bool operator==(const LiftingModulus&) const = default;
};

/// The least prime p of 3 or 4 digits, and before that the least l, with p^(2^l) >= bound.
/// Section 5.1.
LiftingModulus choose_lifting_modulus(const mpz_class& bound);

}  // namespace residua::paper::detail
