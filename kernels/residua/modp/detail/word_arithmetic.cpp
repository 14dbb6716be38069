#include "residua/modp/detail/word_arithmetic.hpp"

#include <bit>
#include <string>
#include <utility>

#include "residua/core/error.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::modp::detail {
namespace {

/// Euclid's algorithm, with remainder = factor * a modulo p throughout and |factor| < p.
template <class Unsigned>
std::uint64_t euclid_inverse(Unsigned a, Unsigned p) {
  Unsigned previous = p;
  std::int64_t previous_factor = 0;
  std::int64_t factor = 1;
  while (a > 1) {
    const auto quotient = static_cast<std::int64_t>(previous / a);
    previous = std::exchange(a, previous % a);
    previous_factor = std::exchange(factor, previous_factor - quotient * factor);
  }
  return factor < 0 ? p + factor : factor;
}

}  // namespace

simd::Modulus make_modulus(std::uint64_t p) {
  const int shift = std::countl_zero(p);
  return {.p = p,
          .barrett = ~std::uint64_t{0} / p,
          .montgomery = simd::portable::invert_odd_word(p),
          .reciprocal = static_cast<std::uint64_t>(~simd::Uint128{0} / (p << shift)),
          .shift = shift};
}

std::uint64_t invert(const simd::Modulus& modulus, std::uint64_t a) {
  if (a == 0) {
    throw NoSolution("0 has no inverse modulo " + std::to_string(modulus.p));
  }
  // Many CPUs divide 32-bit words several times as fast.
  return modulus.p >> 32 == 0 ? euclid_inverse<std::uint32_t>(a, modulus.p)
                              : euclid_inverse<std::uint64_t>(a, modulus.p);
}

std::uint64_t power(const simd::Modulus& modulus, std::uint64_t base, std::uint64_t exponent) {
  std::uint64_t result = 1;
  for (; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) {
      result = divide(modulus, simd::Uint128{result} * base).remainder;
    }
    base = divide(modulus, simd::Uint128{base} * base).remainder;
  }
  return result;
}

}  // namespace residua::modp::detail
