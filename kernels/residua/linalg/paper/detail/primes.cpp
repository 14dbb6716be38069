#include "residua/linalg/paper/detail/primes.hpp"

#include <algorithm>
#include <vector>

#include "residua/modp/field.hpp"

namespace residua::paper::detail {
namespace {

std::vector<std::uint32_t> list_lifting_primes() {
  std::vector<std::uint32_t> primes;
  for (std::uint32_t p = least_lifting_prime; p <= greatest_lifting_prime; p = prime_after(p)) {
    primes.push_back(p);
  }
  return primes;
}

}  // namespace

mpz_class power(const mpz_class& base, std::size_t exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

std::uint32_t prime_after(std::uint32_t n) {
  do {
    ++n;
  } while (!modp::is_prime(n));
  return n;
}

std::uint32_t first_crt_prime(std::size_t size) {
  return prime_after(std::max<std::size_t>(size, 1000));
}

LiftingModulus choose_lifting_modulus(const mpz_class& bound) {
  static const std::vector<std::uint32_t> primes = list_lifting_primes();
  unsigned l = 0;
  const auto falls_short = [&](std::uint32_t p) { return LiftingModulus{p, l}.value() < bound; };
  while (falls_short(greatest_lifting_prime)) {
    ++l;
  }
  return {*std::partition_point(primes.begin(), primes.end(), falls_short), l};
}

}  // namespace residua::paper::detail
