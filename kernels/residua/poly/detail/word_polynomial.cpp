#include "residua/poly/detail/word_polynomial.hpp"

#include <array>
#include <bit>

#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {
namespace {

using simd::Uint128;

static_assert(GMP_NUMB_BITS == 64);

std::array<mp_limb_t, 2> limbs_of(Uint128 value) {
  return {static_cast<mp_limb_t>(value), static_cast<mp_limb_t>(value >> 64)};
}

}  // namespace

Uint128 wide_gcd(Uint128 a, Uint128 b) {
  if (a < b) {
    return wide_gcd(b, a);
  }
  if (b == 0) {
    return a;
  }
  std::array<mp_limb_t, 2> first = limbs_of(a);
  std::array<mp_limb_t, 2> second = limbs_of(b);
  if (b >> 64 == 0) {
    return mpn_gcd_1(first.data(), a >> 64 == 0 ? 1 : 2, second[0]);
  }
  if ((a | b) % 2 == 0) {
    return 2 * wide_gcd(a / 2, b / 2);  // mpn_gcd needs an odd operand
  }
  std::array<mp_limb_t, 2> result{};
  const mp_size_t size = mpn_gcd(result.data(), first.data(), 2, second.data(), 2);
  return (size == 2 ? Uint128{result[1]} << 64 : 0) | result[0];
}

WordPolynomial::WordPolynomial(std::span<const mpz_class> values, Int128* room)
    : coefficients(room, values.size()) {
  Uint128 mask = 0;
  for (const mpz_class& coefficient : values) {
    const mpz_srcptr value = coefficient.get_mpz_t();
    if (mpz_size(value) > 2) {
      bits = max_bits + 1;
      return;
    }
    const Uint128 limbs = Uint128{mpz_getlimbn(value, 1)} << 64 | mpz_getlimbn(value, 0);
    mask |= limbs;
    // Signs are unpredictable, so this has no branch.
    const auto negative = static_cast<Uint128>(Int128{value->_mp_size >> 31});
    *room++ = static_cast<Int128>((limbs ^ negative) - negative);
  }
  const auto [low, high] = limbs_of(mask);
  bits = static_cast<int>(high != 0 ? 64 + std::bit_width(high) : std::bit_width(low));
}

void WordPolynomial::reduce(const multimod::Field& field, std::uint64_t* residues) const {
  const simd::Modulus prime = field.constants();
  // A multiple of p makes each coefficient positive. The shorter one keeps it below p 2^64.
  const bool is_short = bits <= 111;
  const Uint128 offset = Uint128{prime.p} << (is_short ? 63 : 72);
  for (const Int128 coefficient : coefficients) {
    const Uint128 value = offset + coefficient;
    *residues++ = simd::portable::montgomery_reduce(
        prime, is_short ? value : modp::detail::wide_remainder(prime, value));
  }
}

}  // namespace residua::detail
