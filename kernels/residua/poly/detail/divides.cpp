#include "residua/poly/detail/divides.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "residua/multimod/bounds.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/images.hpp"
#include "residua/poly/detail/transform_division.hpp"
#include "residua/poly/detail/word_divides.hpp"
#include "residua/poly/detail/word_divisor.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

// The coefficients of a quotient are seldom longer than those of u, less those of g, by more.
constexpr double quotient_excess_bits = 3;

std::size_t quotient_size(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  return u.degree() - g.degree() + 1;
}

/// The most products that add up to a coefficient of g times the quotient.
std::size_t product_terms(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  return std::min(g.coefficients().size(), quotient_size(g, u));
}

/// Long division over Z wins while the divisor or the quotient has no more terms than this. Primes
/// have a cost of their own, which short polynomials do not repay, and one that is quadratic in the
/// length of the coefficients. The config poly-gcd-shapes has points on both sides.
double max_long_division_terms(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  const double products_per_set_up = simd::tuning().poly.products_per_set_up;
  const auto bits = static_cast<double>(multimod::max_bits(g.coefficients()));
  return 2 + products_per_set_up / static_cast<double>(u.degree()) + std::sqrt(bits) / 16;
}

/// The size of the transforms that the division uses, or 0 for none.
std::size_t transform_size(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  return product_terms(g, u) >= simd::tuning().poly.min_transform_terms ? u.coefficients().size()
                                                                        : 0;
}

bool divide_modulo(const CachedPolynomial& g, const CachedPolynomial& u,
                   const multimod::Images::Task& task) {
  const multimod::Primes primes = task.fields;
  const std::size_t terms = quotient_size(g.integers(), u.integers());
  ReducedPolynomial divisors(g, primes);
  ReducedPolynomial dividends(u, primes);
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const PaddedPolynomial divisor = divisors.untrimmed(i);
    if (divisor.from_top(0) == 0) {
      task.denominators[i] = 0;
      continue;
    }
    PaddedPolynomial rest = dividends.modulo(i);
    std::uint64_t* const quotient = task.residues + i * terms;
    std::fill_n(quotient, terms, 0);
    if (const std::size_t size = transform_size(g.integers(), u.integers()); size != 0) {
      divide_by_transform(rest, divisor, PolynomialTransform(primes[i], size), quotient);
    } else {
      divide(rest, divisor, primes[i], quotient);
    }
    if (rest.size != 0) {
      return false;
    }
  }
  return true;
}

bool is_product_modulo(const CachedPolynomial& g, const IntegerPolynomial& q,
                       const CachedPolynomial& u, multimod::Primes primes) {
  ReducedPolynomial divisors(g, primes);
  ReducedPolynomial quotients(q, primes);
  ReducedPolynomial dividends(u, primes);
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const auto divisor = divisors.untrimmed(i).residues();
    const auto quotient = quotients.untrimmed(i).residues();
    PaddedPolynomial rest = dividends.untrimmed(i);
    if (const std::size_t size = transform_size(g.integers(), u.integers()); size != 0) {
      PolynomialTransform(primes[i], size).subtract_product(rest, divisor, quotient);
    } else {
      subtract_schoolbook_product(rest, divisor, quotient, primes[i]);
    }
    rest.trim();
    if (rest.size != 0) {
      return false;
    }
  }
  return true;
}

/// Whether g q = u, given that this holds modulo the primes `known`.
bool is_product(const CachedPolynomial& g, const IntegerPolynomial& q, const CachedPolynomial& u,
                multimod::Primes known, const Context& context) {
  const std::size_t product_bits = multimod::max_bits(g.integers().coefficients()) +
                                   multimod::max_bits(q.coefficients()) +
                                   std::bit_width(product_terms(g.integers(), u.integers()));
  const std::size_t count = multimod::primes_for_bits(
      std::max(product_bits, multimod::max_bits(u.integers().coefficients())));
  if (count <= known.size() || q.is_zero()) {
    return count <= known.size();
  }
  const auto compute = [&](const auto& task) { return is_product_modulo(g, q, u, task.fields); };
  auto plan = polynomial_images("proof", 1, transform_size(g.integers(), u.integers()), compute);
  plan.is_a_phase = false;
  continue_after(known, plan);
  return multimod::Images(std::move(plan), context).extend(count - known.size());
}

/// Whether one prime suffices to see that g divides u.
bool divides_in_words(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  if (product_terms(g, u) > simd::tuning().poly.max_one_prime_terms ||
      multimod::max_bits(g.coefficients()) > max_divisor_bits || g.leading() < 0) {
    return false;
  }
  std::vector<std::int64_t> divisor(g.coefficients().size());
  load_words(g, divisor.data());
  std::vector<Int128> room(u.coefficients().size());
  const WordPolynomial dividend(u.coefficients(), room.data());
  return suits_one_prime(divisor, room.size(), dividend.bits) &&
         one_prime_proves(divisor, dividend);
}

}  // namespace

bool divides(const CachedPolynomial& g, const CachedPolynomial& u, const Context& context) {
  const IntegerPolynomial& divisor = g.integers();
  const IntegerPolynomial& dividend = u.integers();
  if (divides_in_words(divisor, dividend)) {
    return true;
  }
  const auto terms = static_cast<double>(product_terms(divisor, dividend));
  return terms <= max_long_division_terms(divisor, dividend)
             ? divides_by_long_division(divisor, dividend)
             : divides_by_images(g, u, context);
}

bool divides_by_long_division(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  const std::size_t degree = g.degree();
  const std::size_t terms = quotient_size(g, u);
  // Only the last terms of the quotient are needed, and the older ones lend them their memory.
  const std::size_t kept = std::bit_ceil(product_terms(g, u));
  std::vector<mpz_class> quotient(kept);
  const auto term = [&](std::size_t power) { return quotient[power & (kept - 1)].get_mpz_t(); };
  mpz_class rest;
  for (std::size_t i = u.coefficients().size(); i-- > 0;) {
    rest = u[i];
    for (std::size_t j = i >= degree ? i - degree + 1 : 0; j < std::min(i + 1, terms); ++j) {
      mpz_submul(rest.get_mpz_t(), term(j), g[i - j].get_mpz_t());
    }
    if (i >= degree) {
      mpz_tdiv_qr(term(i - degree), rest.get_mpz_t(), rest.get_mpz_t(), g.leading().get_mpz_t());
    }
    if (rest != 0) {
      return false;
    }
  }
  return true;
}

bool divides_by_images(const CachedPolynomial& g, const CachedPolynomial& u,
                       const Context& context) {
  const auto compute = [&](const auto& task) { return divide_modulo(g, u, task); };
  auto plan = polynomial_images("trial division", quotient_size(g.integers(), u.integers()),
                                transform_size(g.integers(), u.integers()), compute);
  plan.is_a_phase = false;
  multimod::Images images(std::move(plan), context);
  const auto divisor_bits = static_cast<double>(multimod::max_bits(g.integers().coefficients()));
  const auto dividend_bits = static_cast<double>(multimod::max_bits(u.integers().coefficients()));
  std::size_t count =
      multimod::primes_for_bits(dividend_bits - divisor_bits + quotient_excess_bits);
  for (; images.extend(count); count = next_count(images)) {
    std::optional<std::vector<mpz_class>> q = settled_values(images, context);
    if (q && is_product(g, IntegerPolynomial(*std::move(q)), u, images.fields(), context)) {
      return true;
    }
  }
  return false;
}

}  // namespace residua::detail
