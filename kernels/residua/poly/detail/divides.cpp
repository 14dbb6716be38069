#include "residua/poly/detail/divides.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "residua/multimod/bounds.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/half_gcd.hpp"
#include "residua/poly/detail/images.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

// Only the size of the quotient matters, so this many integers serve for all its coefficients.
constexpr std::size_t chunk_coefficients = 256;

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

bool divide_modulo(const IntegerPolynomial& g, const IntegerPolynomial& u,
                   const multimod::Images::Task& task) {
  const multimod::Primes primes = task.fields;
  ReducedPolynomial divisors(g, primes);
  ReducedPolynomial dividends(u, primes);
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const PaddedPolynomial divisor = divisors.modulo(i);
    if (divisor.size != g.coefficients().size()) {
      task.denominators[i] = 0;
      continue;
    }
    PaddedPolynomial rest = dividends.modulo(i);
    std::uint64_t* const quotient = task.residues + i * quotient_size(g, u);
    std::fill_n(quotient, quotient_size(g, u), 0);
    if (const std::size_t size = transform_size(g, u); size != 0) {
      divide_by_halves(rest, divisor, PolynomialTransform(primes[i], size), quotient);
    } else {
      divide(rest, divisor, primes[i], quotient);
    }
    if (rest.size != 0) {
      return false;
    }
  }
  return true;
}

std::size_t reconstructed_bits(const multimod::Images& images, const Context& context) {
  std::vector<mpz_class> chunk;
  std::size_t bits = 0;
  for (std::size_t first = 0; first < images.size(); first += chunk.size()) {
    chunk.resize(std::min(chunk_coefficients, images.size() - first));
    images.reconstruct(chunk, context, first);
    bits = std::max(bits, multimod::max_bits(chunk));
  }
  return bits;
}

}  // namespace

bool divides(const IntegerPolynomial& g, const IntegerPolynomial& u, const Context& context) {
  const bool is_short = static_cast<double>(product_terms(g, u)) <= max_long_division_terms(g, u);
  return is_short ? divides_by_long_division(g, u) : divides_by_images(g, u, context);
}

bool divides_by_long_division(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  const std::size_t degree = g.degree();
  std::vector<mpz_class> rest = u.coefficients();
  mpz_class term;
  for (; rest.size() > degree; rest.pop_back()) {
    const mpz_ptr top = rest.back().get_mpz_t();
    mpz_tdiv_qr(term.get_mpz_t(), top, top, g.leading().get_mpz_t());
    if (rest.back() != 0) {
      return false;
    }
    const std::size_t shift = rest.size() - 1 - degree;
    for (std::size_t i = 0; i < degree && term != 0; ++i) {
      mpz_submul(rest[shift + i].get_mpz_t(), term.get_mpz_t(), g[i].get_mpz_t());
    }
  }
  return std::ranges::all_of(rest, [](const mpz_class& value) { return value == 0; });
}

bool divides_by_images(const IntegerPolynomial& g, const IntegerPolynomial& u,
                       const Context& context) {
  const auto compute = [&](const auto& task) { return divide_modulo(g, u, task); };
  auto plan =
      polynomial_images("trial division", quotient_size(g, u), transform_size(g, u), compute);
  plan.is_a_phase = false;
  multimod::Images quotient(std::move(plan), context);
  const std::size_t sum_bits = std::bit_width(product_terms(g, u));
  const std::size_t divisor_bits = multimod::max_bits(g.coefficients());
  // The first count covers u, and covers g q too unless the terms of that product cancel.
  std::size_t count = multimod::primes_for_bits(multimod::max_bits(u.coefficients()) + sum_bits);
  for (; quotient.extend(count); count = next_count(quotient)) {
    if (covers(quotient, divisor_bits + reconstructed_bits(quotient, context) + sum_bits)) {
      return true;
    }
  }
  return false;
}

}  // namespace residua::detail
