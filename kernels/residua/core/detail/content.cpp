#include "residua/core/detail/content.hpp"

namespace residua::detail {

mpz_class content(std::span<const mpz_class> values, const mpz_class& first) {
  mpz_class common = abs(first);
  for (const mpz_class& value : values) {
    if (common == 1) {
      break;
    }
    // Once the GCD has settled, a test of divisibility is all that a value costs.
    if (mpz_divisible_p(value.get_mpz_t(), common.get_mpz_t()) == 0) {
      mpz_gcd(common.get_mpz_t(), common.get_mpz_t(), value.get_mpz_t());
    }
  }
  return common;
}

mpz_class shared_part(std::span<const mpz_class* const> numerators, const mpz_class& modulus) {
  mpz_class residue = 1;
  mpz_class product;
  for (const mpz_class* numerator : numerators) {
    if (*numerator != 0) {
      product = residue * *numerator;
      residue = product % modulus;
    }
  }
  return gcd(residue, modulus);
}

mpz_class without_primes_of(mpz_class value, const mpz_class& primes) {
  for (mpz_class common = gcd(value, primes); common != 1; common = gcd(value, common * common)) {
    value /= common;
  }
  return value;
}

void divide_exactly(std::span<mpz_class> values, const mpz_class& divisor) {
  if (divisor == 1) {
    return;
  }
  for (mpz_class& value : values) {
    mpz_divexact(value.get_mpz_t(), value.get_mpz_t(), divisor.get_mpz_t());
  }
}

}  // namespace residua::detail
