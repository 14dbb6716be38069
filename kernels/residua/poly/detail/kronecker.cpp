#include "residua/poly/detail/kronecker.hpp"

#include <algorithm>

#include "residua/simd/modulus.hpp"

namespace residua::detail {
namespace {

/// Whether the bits of the magnitude from `first` to below `end` are all 0 or all 1.
bool is_constant_run(mpz_srcptr value, std::size_t first, std::size_t end) {
  // Successive windows share a bit.
  for (; first + 1 < end; first += 62) {
    const auto limb = static_cast<mp_size_t>(first / 64);
    const auto limbs =
        simd::Uint128{mpz_getlimbn(value, limb + 1)} << 64 | mpz_getlimbn(value, limb);
    const auto window = static_cast<std::uint64_t>(limbs >> first % 64);
    if ((window ^ window >> 1) << (64 - std::min<std::size_t>(end - first - 1, 62)) != 0) {
      return false;
    }
  }
  return true;
}

}  // namespace

mpz_class value_at(std::span<const std::int64_t> coefficients, int bits) {
  // The value has the sign of the leading coefficient, so this packs its magnitude.
  const std::int64_t sign = coefficients.back() < 0 ? -1 : 1;
  const auto size = static_cast<mp_size_t>(coefficients.size() * bits / 64 + 1);
  mpz_class value;
  mp_limb_t* limb = mpz_limbs_write(value.get_mpz_t(), size);
  std::uint64_t pending = 0;
  std::int64_t borrow = 0;
  int filled = 0;
  for (const std::int64_t coefficient : coefficients) {
    const std::int64_t signed_digit = sign * coefficient + borrow;
    const std::uint64_t digit = signed_digit & ((std::int64_t{1} << bits) - 1);
    borrow = signed_digit >> 63;
    pending |= digit << filled;
    filled += bits;
    if (filled >= 64) {
      *limb++ = pending;
      filled -= 64;
      pending = digit >> (bits - filled);
    }
  }
  *limb = pending;
  mpz_limbs_finish(value.get_mpz_t(), sign * size);
  return value;
}

mpz_class value_at(std::span<const mpz_class> coefficients, std::size_t bits) {
  mpz_class value;
  mpz_realloc2(value.get_mpz_t(), coefficients.size() * bits + 128);
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    value <<= bits;
    value += coefficients[i];
  }
  return value;
}

std::vector<mpz_class> balanced_digits(mpz_class value, std::size_t bits) {
  std::vector<mpz_class> digits;
  digits.reserve(mpz_sizeinbase(value.get_mpz_t(), 2) / bits + 2);
  const mpz_ptr rest = value.get_mpz_t();
  while (value != 0) {
    const bool rounds_up = mpz_tstbit(rest, bits - 1) != 0;
    (rounds_up ? mpz_cdiv_r_2exp : mpz_fdiv_r_2exp)(digits.emplace_back().get_mpz_t(), rest, bits);
    (rounds_up ? mpz_cdiv_q_2exp : mpz_fdiv_q_2exp)(rest, rest, bits);
  }
  return digits;
}

bool values_prove_division(const mpz_class& divisor, std::size_t norm_bits, mpz_class dividend,
                           std::size_t bits) {
  if (norm_bits >= bits) {
    return false;
  }
  mpz_class quotient;
  mpz_tdiv_qr(quotient.get_mpz_t(), dividend.get_mpz_t(), dividend.get_mpz_t(),
              divisor.get_mpz_t());
  // Read in two's complement, with 1 added after a negative one, a digit whose top norm_bits + 1
  // bits are equal is at most z / 2^(norm_bits + 1) in magnitude.
  const std::size_t digits = mpz_sizeinbase(quotient.get_mpz_t(), 2) / bits + 1;
  for (std::size_t end = bits; end <= digits * bits; end += bits) {
    if (!is_constant_run(quotient.get_mpz_t(), end - norm_bits - 1, end)) {
      return false;
    }
  }
  return dividend == 0;
}

}  // namespace residua::detail
