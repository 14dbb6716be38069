#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/modn/detail/messages.hpp"
#include "residua/poly/modular_gcd.hpp"

namespace residua::modn {
namespace {

using LongResidues = std::vector<mpz_class>;

void reduce_and_trim(LongResidues& coefficients, const mpz_class& p) {
  for (mpz_class& coefficient : coefficients) {
    mpz_mod(coefficient.get_mpz_t(), coefficient.get_mpz_t(), p.get_mpz_t());
  }
  while (!coefficients.empty() && coefficients.back() == 0) {
    coefficients.pop_back();
  }
}

/// A composite that passed the test for primes would show itself here, or else do no harm.
mpz_class inverse_of_leading(const LongResidues& a, const mpz_class& p) {
  mpz_class inverse;
  if (mpz_invert(inverse.get_mpz_t(), a.back().get_mpz_t(), p.get_mpz_t()) == 0) {
    throw detail::needs_prime("the GCD", p);
  }
  return inverse;
}

/// Euclid's algorithm on GMP's integers. A coefficient is reduced only once in each division.
IntegerPolynomial long_prime_gcd(const mpz_class& p, LongResidues a, LongResidues b,
                                 const Context& context) {
  reduce_and_trim(a, p);
  reduce_and_trim(b, p);
  const std::size_t total = a.size() + b.size();
  mpz_class factor;
  while (!b.empty()) {
    const mpz_class inverse = inverse_of_leading(b, p);
    for (; a.size() >= b.size(); a.pop_back()) {
      factor = a.back() * inverse % p;
      for (std::size_t i = 0; factor != 0 && i + 1 < b.size(); ++i) {
        mpz_submul(a[a.size() - b.size() + i].get_mpz_t(), factor.get_mpz_t(), b[i].get_mpz_t());
      }
      residua::detail::report_progress(context, "remainders", total - a.size() - b.size(), total);
    }
    reduce_and_trim(a, p);
    std::swap(a, b);
  }
  if (!a.empty()) {
    residua::detail::report_progress(context, "remainders", total, total);
    const mpz_class inverse = inverse_of_leading(a, p);
    for (mpz_class& coefficient : a) {
      coefficient = coefficient * inverse % p;
    }
  }
  return IntegerPolynomial(std::move(a));
}

Polynomial<std::uint64_t> word_residues(const IntegerPolynomial& polynomial, std::uint64_t p) {
  std::vector<std::uint64_t> residues(polynomial.coefficients().size());
  std::ranges::transform(polynomial.coefficients(), residues.begin(),
                         [p](const mpz_class& value) { return mpz_fdiv_ui(value.get_mpz_t(), p); });
  return Polynomial<std::uint64_t>(std::move(residues));
}

}  // namespace

IntegerPolynomial gcd(const ResidueRing& ring, const IntegerPolynomial& u,
                      const IntegerPolynomial& v, const Context& context) {
  ring.require_field("the GCD");
  if (!ring.modulus().fits_slong_p()) {
    return long_prime_gcd(ring.modulus(), u.coefficients(), v.coefficients(), context);
  }
  const std::uint64_t p = ring.modulus().get_ui();
  const Polynomial<std::uint64_t> monic = modp::gcd<std::uint64_t>(
      {p, modp::detail::KnownPrime{}}, word_residues(u, p), word_residues(v, p), context);
  return IntegerPolynomial(LongResidues(monic.coefficients().begin(), monic.coefficients().end()));
}

}  // namespace residua::modn
