#include "residua/poly/detail/word_polynomial.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <vector>

#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {
namespace {

using simd::Uint128;

static_assert(GMP_NUMB_BITS == 64);

std::array<mp_limb_t, 2> limbs_of(Uint128 value) {
  return {static_cast<mp_limb_t>(value), static_cast<mp_limb_t>(value >> 64)};
}

/// The GCD of all values and of `multiple`, which must be positive.
template <class Integer>
std::int64_t word_content(std::span<Integer> values, std::int64_t multiple) {
  for (std::size_t i = 0; i < values.size() && multiple != 1; ++i) {
    const auto word = static_cast<std::int64_t>(values[i]);
    const auto rest =
        static_cast<std::int64_t>(word == values[i] ? word % multiple : values[i] % multiple);
    multiple = std::gcd(multiple, rest);
  }
  return multiple;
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

bool WordPolynomial::load(const IntegerPolynomial& polynomial) {
  const std::size_t size = polynomial.coefficients().size();
  if (size > simd::tuning().poly.max_word_terms) {
    return false;
  }
  Uint128 mask = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const mpz_srcptr value = polynomial[i].get_mpz_t();
    if (mpz_size(value) > 2) {
      return false;
    }
    const Uint128 limbs = Uint128{mpz_getlimbn(value, 1)} << 64 | mpz_getlimbn(value, 0);
    mask |= limbs;
    values_[i] = static_cast<Int128>(mpz_sgn(value) < 0 ? -limbs : limbs);
  }
  size_ = size;
  mask_ = mask;
  return mask >> max_bits == 0;
}

bool WordPolynomial::is_multiple_of(std::span<const std::int64_t> g) const {
  const std::size_t degree = g.size() - 1;
  const std::size_t quotient_size = size_ - degree;
  // An exact division is a shift, and a product with the odd part's inverse modulo 2^64.
  const int twos = std::countr_zero(static_cast<std::uint64_t>(g.back()));
  const std::uint64_t inverse = simd::portable::invert_odd_word(g.back() >> twos);
  std::array<std::int64_t, max_size> quotient;
  for (std::size_t i = size_; i-- > 0;) {
    Int128 rest = values_[i];
    const std::size_t first = i >= degree ? i - degree + 1 : 0;
    for (std::size_t j = std::min(i + 1, quotient_size); j-- > first;) {
      rest -= Int128{quotient[j]} * g[i - j];
    }
    if (i >= degree) {
      const auto odd_multiple = static_cast<std::uint64_t>(rest >> (twos & 63));
      quotient[i - degree] = static_cast<std::int64_t>(odd_multiple * inverse);
      rest -= Int128{quotient[i - degree]} * g.back();
    }
    if (rest != 0) {
      return false;
    }
  }
  return true;
}

std::optional<IntegerPolynomial> common_divisor(std::span<std::int64_t> g, const WordPolynomial& u,
                                                const WordPolynomial& v) {
  if (g.size() > std::min(u.size(), v.size())) {
    return std::nullopt;
  }
  const std::int64_t content = word_content(g.first(g.size() - 1), g.back());
  if (content != 1) {
    for (std::int64_t& coefficient : g) {
      coefficient /= content;
    }
  }
  if (g.size() > 1 && !(u.is_multiple_of(g) && v.is_multiple_of(g))) {
    return std::nullopt;
  }
  const std::int64_t common =
      word_content(u.coefficients(), word_content(v.coefficients(), content));
  for (std::int64_t& coefficient : g) {
    coefficient *= common;
  }
  return IntegerPolynomial(std::vector<mpz_class>(g.begin(), g.end()));
}

}  // namespace residua::detail
