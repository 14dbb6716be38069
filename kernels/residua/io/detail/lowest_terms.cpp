#include "residua/io/detail/lowest_terms.hpp"

#include <map>

namespace residua::io::detail {
namespace {

/// A divisor of the denominator that has everything which a numerator shares with it: the GCD of
/// the denominator and the product of the numerators. It is short for most matrices.
mpz_class shared_part(std::span<const mpz_class* const> numerators, const mpz_class& denominator) {
  if (mpz_size(denominator.get_mpz_t()) == 1) {
    return denominator;
  }
  mpz_class residue = 1;
  mpz_class product;
  for (const mpz_class* numerator : numerators) {
    if (*numerator != 0) {
      product = residue * *numerator;
      residue = product % denominator;
    }
  }
  return gcd(residue, denominator);
}

}  // namespace

std::vector<std::string> in_lowest_terms(std::span<const mpz_class* const> numerators,
                                         const mpz_class& denominator) {
  const mpz_class shared = shared_part(numerators, denominator);
  // Few different factors cancel, so few denominators have to be converted to decimal.
  std::map<mpz_class, std::string> suffix_by_factor{{denominator, ""}};
  std::vector<std::string> texts;
  texts.reserve(numerators.size());
  mpz_class factor;
  mpz_class reduced;
  for (const mpz_class* numerator : numerators) {
    if (*numerator == 0) {
      texts.emplace_back("0");
      continue;
    }
    factor = gcd(*numerator, shared);
    const auto [suffix, is_new] = suffix_by_factor.try_emplace(factor);
    if (is_new) {
      mpz_divexact(reduced.get_mpz_t(), denominator.get_mpz_t(), factor.get_mpz_t());
      suffix->second = '/' + reduced.get_str();
    }
    mpz_divexact(reduced.get_mpz_t(), numerator->get_mpz_t(), factor.get_mpz_t());
    texts.push_back(reduced.get_str() + suffix->second);
  }
  return texts;
}

}  // namespace residua::io::detail
