#include "residua/poly/detail/modular_gcd.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/poly/detail/divides.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/images.hpp"
#include "residua/poly/detail/normal_form.hpp"
#include "residua/poly/detail/transform_gcd.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

// The other coefficients of a GCD are seldom longer than the leading one by more than this.
constexpr std::size_t expected_excess_bits = 6;

/// The size of the transforms that the half-GCD uses, or 0 for Euclid's algorithm.
std::size_t half_gcd_transform_size(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  const bool is_long = std::min(u.degree(), v.degree()) >= simd::tuning().poly.min_half_gcd_degree;
  return is_long ? std::max(u.degree(), v.degree()) + 1 : 0;
}

std::size_t most_terms(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  return std::min(u.degree(), v.degree()) + 1;
}

/// The images of the GCD, scaled to `leading`. Returns false if one proves it to be 1.
///
/// A prime that does not divide `leading` keeps the degree of the GCD, which divides the image.
/// So no image has too low a degree, and those of the right degree agree.
bool gcd_modulo(const CachedPolynomial& u, const CachedPolynomial& v, const mpz_class& leading,
                const multimod::Images::Task& task) {
  const std::size_t terms = most_terms(u.integers(), v.integers());
  const std::size_t transform_size = half_gcd_transform_size(u.integers(), v.integers());
  const multimod::Primes primes = task.fields;
  ReducedPolynomial first(u, primes);
  ReducedPolynomial second(v, primes);
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const std::uint64_t scale = multimod::reduce(leading, primes[i]);
    PaddedPolynomial a = first.modulo(i);
    PaddedPolynomial b = second.modulo(i);
    if (scale == 0 || a.size + b.size == 0) {
      task.denominators[i] = 0;
      continue;
    }
    std::optional<ResiduePair> shortened;
    if (transform_size != 0) {
      shortened = {ResiduePolynomial(a.residues()), ResiduePolynomial(b.residues())};
      shorten_by_half_gcd(*shortened, PolynomialTransform(primes[i], transform_size));
      a = (*shortened)[0];
      b = (*shortened)[1];
    }
    const PaddedPolynomial image = euclid(a, b, scale, primes[i]);
    if (image.size == 1) {
      return false;
    }
    if (image.size > terms) {
      task.denominators[i] = 0;  // the prime divides all of the shorter polynomial
      continue;
    }
    task.sizes[i] = image.size;
    std::copy_n(image.data, image.size, task.residues + i * terms);
  }
  return true;
}

/// The primitive polynomial that the images stand for, if they have settled.
std::optional<IntegerPolynomial> settled_candidate(const multimod::Images& images,
                                                   const Context& context) {
  const PhaseTimer timer(context, "reconstruction");
  std::optional<std::vector<mpz_class>> coefficients = settled_values(images, context);
  if (!coefficients) {
    return std::nullopt;
  }
  return with_content(*std::move(coefficients), 1);
}

/// No common divisor has a higher degree than a candidate, so one that divides both is the GCD.
bool is_common_divisor(const IntegerPolynomial& g, const CachedPolynomial& u,
                       const CachedPolynomial& v, const Context& context) {
  const PhaseTimer timer(context, "proof");
  const CachedPolynomial divisor(g);
  return divides(divisor, u, context) && divides(divisor, v, context);
}

/// The primitive part of the GCD, whose leading coefficient must divide `leading`.
IntegerPolynomial primitive_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                                const mpz_class& leading, const Context& context) {
  const CachedPolynomial first(u);
  const CachedPolynomial second(v);
  const auto compute = [&](const auto& task) { return gcd_modulo(first, second, leading, task); };
  multimod::Images images(polynomial_images("modular GCDs", most_terms(u, v),
                                            half_gcd_transform_size(u, v), std::ref(compute)),
                          context);
  std::size_t count =
      multimod::primes_for_bits(mpz_sizeinbase(leading.get_mpz_t(), 2) + expected_excess_bits);
  for (; images.extend(count); count = next_count(images)) {
    std::optional<IntegerPolynomial> candidate = settled_candidate(images, context);
    if (candidate && is_common_divisor(*candidate, first, second, context)) {
      return *std::move(candidate);
    }
  }
  report_counter(context, "primes", 1);
  return {1};
}

IntegerPolynomial divided(const IntegerPolynomial& polynomial, const mpz_class& divisor) {
  std::vector<mpz_class> coefficients = polynomial.coefficients();
  divide_exactly(coefficients, divisor);
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace

IntegerPolynomial modular_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                              const Context& context) {
  const mpz_class leading = gcd(u.leading(), v.leading());
  const mpz_class common = common_content(u, v, leading);
  if (common == 1) {
    return primitive_gcd(u, v, leading, context);
  }
  // Only a long content repays a copy of the input without it.
  const IntegerPolynomial primitive =
      mpz_size(common.get_mpz_t()) == 1
          ? primitive_gcd(u, v, leading / common, context)
          : primitive_gcd(divided(u, common), divided(v, common), leading / common, context);
  return scaled(primitive.coefficients(), common);
}

}  // namespace residua::detail
