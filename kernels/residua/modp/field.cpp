#include "residua/modp/field.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <string>

#include "residua/core/error.hpp"

namespace residua::modp {
namespace {

// No composite below 2^64 is a strong pseudoprime to all of these (Sorenson and Webster, 2017).
constexpr std::array<std::uint64_t, 12> witnesses = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

bool is_strong_probable_prime(const simd::Modulus& n, std::uint64_t base) {
  const int twos = std::countr_zero(n.p - 1);
  std::uint64_t value = detail::power(n, base, (n.p - 1) >> twos);
  if (value == 1) {
    return true;
  }
  for (int i = 1; i < twos && value != n.p - 1; ++i) {
    value = detail::divide(n, simd::Uint128{value} * value).remainder;
  }
  return value == n.p - 1;
}

std::uint64_t checked_prime(std::uint64_t p, int bits) {
  if (!is_prime(p)) {
    throw InvalidInput("the modulus must be a prime, and " + std::to_string(p) + " is not");
  }
  if (p >> bits != 0) {
    throw InvalidInput("the modulus must be a prime below 2^" + std::to_string(bits) + ", and " +
                       std::to_string(p) + " is too large");
  }
  return p;
}

}  // namespace

bool is_prime(std::uint64_t n) {
  if (n < 2) {
    return false;
  }
  for (const std::uint64_t small_prime : witnesses) {
    if (n % small_prime == 0) {
      return n == small_prime;
    }
  }
  const simd::Modulus modulus = detail::make_modulus(n);
  return std::all_of(witnesses.begin(), witnesses.end(),
                     [&](std::uint64_t base) { return is_strong_probable_prime(modulus, base); });
}

template <ResidueWord Word>
PrimeField<Word>::PrimeField(std::uint64_t p)
    : PrimeField(checked_prime(p, std::min<int>(8 * sizeof(Word), 63)), detail::KnownPrime{}) {}

template class PrimeField<std::uint8_t>;
template class PrimeField<std::uint16_t>;
template class PrimeField<std::uint32_t>;
template class PrimeField<std::uint64_t>;

}  // namespace residua::modp
