#include "residua/eigen/detail/factor.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

#include "residua/eigen/detail/irreducibility.hpp"
#include "residua/eigen/detail/small_prime_polynomial.hpp"
#include "tests/eigen/structures.hpp"

namespace residua::test {
namespace {

using detail::Factor;

IntegerPolynomial random_monic(RandomIntegers& random, std::size_t degree, std::size_t bits) {
  const IntegerMatrix row = random.matrix(1, degree, bits);
  std::vector<mpz_class> coefficients(row.begin(), row.end());
  coefficients.emplace_back(1);
  return IntegerPolynomial(coefficients);
}

/// Irreducible by Eisenstein's criterion.
IntegerPolynomial random_irreducible(RandomIntegers& random, std::size_t degree, std::size_t bits) {
  std::vector<mpz_class> coefficients = random_monic(random, degree, bits).coefficients();
  for (std::size_t i = 0; i < degree; ++i) {
    coefficients[i] = i == 0 ? mpz_class(4 * coefficients[i] + 2) : 2 * coefficients[i];
  }
  return IntegerPolynomial(coefficients);
}

IntegerPolynomial expanded(const std::vector<Factor>& factors) {
  IntegerPolynomial f = {1};
  for (const Factor& factor : factors) {
    for (std::size_t k = 0; k < factor.multiplicity; ++k) {
      f = product(f, factor.polynomial);
    }
  }
  return f;
}

bool are_the_same(const std::vector<Factor>& found, const std::vector<Factor>& expected) {
  return std::ranges::is_permutation(found, expected, [](const Factor& f, const Factor& g) {
    return f.polynomial == g.polynomial && f.multiplicity == g.multiplicity;
  });
}

// The lengths reach every prime of word_factor, and go on to where NTL takes over.
RC_GTEST_PROP(Factor, RecoversIrreducibleFactors, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  for (std::size_t bits = 1; bits < 64; bits += 1 + bits / 4) {
    std::vector<Factor> factors;
    for (std::size_t room = random.between(1, bits < 12 ? 17 : 5); room > 0;) {
      const std::size_t degree = random.between(1, room);
      const Factor next = {random_irreducible(random, degree, bits),
                           random.between(1, room / degree)};
      room -= degree * next.multiplicity;
      if (std::ranges::count(factors, next.polynomial, &Factor::polynomial) == 0) {
        factors.push_back(next);
      }
    }
    RC_ASSERT(are_the_same(detail::factor(expanded(factors)), factors));
  }
}

// The first three split modulo every prime. 1031 and 16411 are primes of word_factor.
TEST(WordFactor, IsNotMisledByThePrime) {
  const std::vector<std::vector<Factor>> cases = {
      {{{1, 0, 0, 0, 1}, 1}, {{1, 0, -10, 0, 1}, 2}},
      {{{576, 0, -960, 0, 352, 0, -40, 0, 1}, 1}},
      {{{1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}, 1}},
      {{{1031, 0, 1}, 1}},
      {{{0, 1}, 2}, {{16411, 0, 1}, 1}},
      {{{0, 1}, 16}},
      {{{-1, 1}, 9}, {{1, 1}, 7}}};
  for (const std::vector<Factor>& factors : cases) {
    EXPECT_TRUE(are_the_same(detail::word_factor(expanded(factors)).value(), factors));
  }
  EXPECT_FALSE(detail::word_factor({mpz_class(1) << 200, 0, 1}).has_value());
}

RC_GTEST_PROP(Irreducibility, IsNeverClaimedForAProduct, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const IntegerPolynomial f = random_monic(random, random.between(1, 40), random.between(1, 20));
  const IntegerPolynomial g = random_monic(random, random.between(1, 40), random.between(1, 20));
  RC_ASSERT(!detail::is_proven_irreducible(product(f, g), random.between(1, 2)));
  RC_ASSERT(!detail::is_proven_irreducible(product(f, f), 1));
}

// x^n - x - 1 is irreducible (Selmer). So is x^4 + 1, but it splits modulo every prime.
TEST(Irreducibility, IsProvenWhereThePrimesShowIt) {
  for (const std::size_t degree : {1, 2, 31, 32, 33, 100}) {
    std::vector<mpz_class> coefficients(degree + 1);
    coefficients[0] = coefficients[1] = -1;
    coefficients[degree] = 1;
    EXPECT_TRUE(detail::is_proven_irreducible(IntegerPolynomial(coefficients), 2)) << degree;
  }
  const IntegerPolynomial f = {1, 0, 0, 0, 1};
  EXPECT_FALSE(detail::is_proven_irreducible(f, 1));
}

RC_GTEST_PROP(SmallPrimeEuclid, RecoversQuotientAndRemainder, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const unsigned p = std::array{2U, 3U, 61U, detail::SmallPrimeEuclid::max_prime}[seed % 4];
  const auto padded = [&](const IntegerPolynomial& f) {
    detail::SmallPrimePolynomial image(150);
    std::ranges::transform(f.coefficients(), image.terms(),
                           [&](const mpz_class& c) { return mpz_fdiv_ui(c.get_mpz_t(), p); });
    image.trim(150);
    return image;
  };
  const IntegerPolynomial divisor =
      product(random_monic(random, random.between(1, 70), 12), {p - 1});
  const IntegerPolynomial quotient = random_monic(random, random.between(0, 70), 12);
  const IntegerPolynomial rest = random_monic(random, divisor.degree() - 1, 12);
  std::vector<mpz_class> sum = product(divisor, quotient).coefficients();
  std::ranges::transform(rest.coefficients(), sum, sum.begin(), std::plus<mpz_class>());
  detail::SmallPrimePolynomial dividend = padded(IntegerPolynomial(sum));
  std::vector<std::uint16_t> found(150);
  detail::SmallPrimeEuclid(p).divide(dividend, padded(divisor), found.data());
  RC_ASSERT(std::equal(found.begin(), found.end(), padded(quotient).terms()));
  RC_ASSERT(std::equal(dividend.terms(), dividend.terms() + 150, padded(rest).terms()));
}

}  // namespace
}  // namespace residua::test
