#include "residua/poly/gcd.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <array>
#include <cstdint>
#include <vector>

#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/heuristic_gcd.hpp"
#include "residua/poly/detail/modular_gcd.hpp"
#include "residua/poly/detail/short_prime_gcd.hpp"
#include "residua/poly/detail/transform.hpp"
#include "residua/poly/detail/word_gcd.hpp"
#include "residua/simd/poly_kernels.hpp"
#include "tests/support/polynomials.hpp"
#include "tests/support/primes.hpp"

namespace residua::detail {
namespace {

using test::naive_product;
using test::random_polynomial;
using test::RandomIntegers;

/// Tries the chooser and each path that applies, in both orders.
void expect_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                const IntegerPolynomial& expected) {
  EXPECT_EQ(gcd(u, v).coefficients(), expected.coefficients());
  EXPECT_EQ(gcd(v, u).coefficients(), expected.coefficients());
  if (u.degree() > 0 && v.degree() > 0) {
    EXPECT_EQ(modular_gcd(u, v, {}).coefficients(), expected.coefficients());
    for (const auto method :
         {word_heuristic_gcd, short_prime_gcd, word_gcd, coprime_gcd, heuristic_gcd}) {
      EXPECT_EQ(method(u, v).value_or(expected).coefficients(), expected.coefficients());
    }
  }
}

/// Requires a primitive g with a positive leading coefficient, and coprime a and b.
void expect_common_factor(const IntegerPolynomial& g, const IntegerPolynomial& a,
                          const IntegerPolynomial& b) {
  expect_gcd(naive_product(g, a), naive_product(g, b), g);
}

mpz_class prime_product(std::size_t first, std::size_t count) {
  return multimod::product(multimod::primes(first, count));
}

/// top x^degree + constant.
IntegerPolynomial binomial(std::size_t degree, const mpz_class& constant,
                           const mpz_class& top = 1) {
  std::vector<mpz_class> coefficients(degree + 1);
  coefficients.front() = constant;
  coefficients.back() = top;
  return IntegerPolynomial(coefficients);
}

IntegerPolynomial plus_term(const IntegerPolynomial& a, std::size_t power, const mpz_class& term) {
  std::vector<mpz_class> coefficients = a.coefficients();
  coefficients[power] += term;
  return IntegerPolynomial(coefficients);
}

IntegerPolynomial power(const IntegerPolynomial& base, std::size_t exponent) {
  return exponent == 1 ? base : naive_product(base, power(base, exponent - 1));
}

TEST(Gcd, KnownCases) {
  for (const test::GcdCase& known : test::known_gcd_cases()) {
    SCOPED_TRACE(known.name);
    expect_gcd(known.u, known.v, known.gcd);
  }
}

RC_GTEST_PROP(Gcd, AgreesWithEuclidOnFractions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  for (const std::size_t bits : {3, 62, 200}) {
    const test::GcdCase drawn = test::random_gcd_case(random, bits < 10 ? 14 : 5, bits);
    expect_gcd(drawn.u, drawn.v, drawn.gcd);
  }
}

TEST(Gcd, FindsALongCommonFactor) {
  RandomIntegers random(1);
  for (const auto& [degree, cofactor_degree, bits] : {std::array{100, 100, 34},
                                                      {199, 100, 30},
                                                      {200, 100, 5},
                                                      {33, 31, 1000},
                                                      {300, 2, 90},
                                                      {1, 300, 90},
                                                      {10, 12, 4000},
                                                      {500, 401, 30}}) {
    SCOPED_TRACE(degree);
    // A coefficient of 1 makes g primitive, and a is coprime to a + 1.
    const IntegerPolynomial drawn = random_polynomial(random, degree, bits);
    const IntegerPolynomial g =
        naive_product(plus_term(drawn, 0, 1 - drawn[0]), {sgn(drawn.leading())});
    const IntegerPolynomial a = random_polynomial(random, cofactor_degree, bits);
    expect_common_factor(g, naive_product(a, a),
                         naive_product(plus_term(a, 0, 1), plus_term(a, 0, -1)));
  }
}

TEST(Gcd, UsesTransformsAtHighDegreesOnAnyNumberOfThreads) {
  RandomIntegers random(1);
  std::vector<mpz_class> monic = random_polynomial(random, 900, 150).coefficients();
  monic.back() = 1;
  const IntegerPolynomial g(monic);
  const IntegerPolynomial a = random_polynomial(random, 1400, 20);
  const IntegerPolynomial u = naive_product(g, a);
  // The first prime is unlucky.
  const mpz_class unlucky =
      PolynomialTransform::prime_below(std::uint64_t{1} << 50, 2301).modulus();
  const IntegerPolynomial v = naive_product(g, plus_term(a, 0, unlucky));
  for (const int threads : {1, 2, 3}) {
    EXPECT_TRUE(gcd(u, v, {.threads = threads}) == g) << threads;
    EXPECT_TRUE(gcd(u, plus_term(u, 0, 1), {.threads = threads}) == IntegerPolynomial{1});
  }
}

TEST(Gcd, SurvivesUnluckyPrimes) {
  const mpz_class big = (mpz_class(1) << 200) + 1;
  for (const IntegerPolynomial& g : {IntegerPolynomial{1}, {3, 2}, {big, 1}, {1, 5, big}}) {
    for (const mpz_class& unlucky : {prime_product(0, 1), prime_product(0, 7), prime_product(1, 2),
                                     mpz_class(prime_product(0, 1) * prime_product(2, 1))}) {
      // Modulo these primes the cofactors are equal, lose their degree, or vanish.
      expect_common_factor(g, {1, 1}, {1 + unlucky, 1});
      expect_common_factor(naive_product(g, binomial(30, 1, unlucky)), binomial(30, 2), {3, 1});
      expect_common_factor(g, binomial(20, 1), binomial(20, 1 + unlucky));
      expect_common_factor(g, {1, 1, unlucky}, {1, 1});
      expect_common_factor(g, {1, unlucky}, {2, unlucky});
      expect_common_factor(g, {unlucky, unlucky}, {1, 0, 0, 1, 1});
    }
  }
}

TEST(Gcd, IsNotMisledByCoefficientsThatLookSmall) {
  for (const std::size_t primes : {1, 2, 3, 5, 8}) {
    const mpz_class constant = prime_product(0, primes) + 1;
    expect_common_factor({constant, 1}, {1, 1}, {2, 1});
    expect_common_factor(binomial(15, constant), binomial(15, 1), binomial(16, 2));
  }
}

TEST(Gcd, IsRightAtTheLimitsOfWords) {
  const mpz_class half_prime = prime_product(0, 1) / 2;
  std::vector<mpz_class> edges = {half_prime};
  for (const int bits : {27, 30, 39, 46, 50, 57, 63, 64, 111, 120, 127, 128}) {
    edges.emplace_back(mpz_class(1) << bits);
  }
  for (const mpz_class& edge : edges) {
    for (const int offset : {-1, 0, 1}) {
      const mpz_class value = edge + offset;
      expect_common_factor({value, 1}, {1, 1}, {-1, 1});
      expect_common_factor({-1, value}, {1, 1}, {-1, 1});
      expect_common_factor({1, 2}, {value, -value, 1}, {-value, value});
      expect_gcd({value, value}, {-value, 0, value}, {value, value});
    }
  }
}

TEST(Gcd, HandlesSparseInputOfHighDegree) {
  expect_gcd(binomial(30000, -1), binomial(18000, -1), binomial(6000, -1));
  expect_gcd(binomial(20001, -1), binomial(20000, -1), {-1, 1});
  expect_gcd(binomial(20000, 1), {0, 0, 1}, {1});
}

TEST(Gcd, FindsAFactorWithLongerCoefficientsThanItsMultiples) {
  // (x^16 - 1)^20 has coefficients of 18 bits, and its factor ((x^16 - 1)/(x - 1))^20 of 75.
  const IntegerPolynomial geometric(std::vector<mpz_class>(16, 1));
  const IntegerPolynomial a = power({-1, 1}, 20);
  expect_common_factor(power(geometric, 20), a, {0, 1});
  expect_common_factor(a, power(geometric, 20), binomial(10, 2));
}

RC_GTEST_PROP(WordGcd, AnswersForSmallInput, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const test::GcdCase drawn = test::random_gcd_case(random, 8, 20);
  RC_PRE(drawn.u.degree() > 0 && drawn.v.degree() > 0);
  RC_ASSERT(word_gcd(drawn.u, drawn.v).value().coefficients() == drawn.gcd.coefficients());
}

TEST(WordGcd, AgreesWithTheModularMethodOnTinyInput) {
  // Among so many, values at a point often have more in common than the polynomials.
  RandomIntegers random(1);
  for (std::size_t i = 0; i < 4000; ++i) {
    const auto factor = [&] {
      return random_polynomial(random, random.between(1, 1 + i % 9), 1 + i % 10 * (i % 3));
    };
    const IntegerPolynomial common = i % 7 == 0 ? IntegerPolynomial{1} : factor();
    const IntegerPolynomial u = naive_product(common, factor());
    const IntegerPolynomial v = naive_product(common, factor());
    expect_gcd(u, v, word_gcd(u, v).value());
  }
}

TEST(Gcd, ShortMethodsAnswerForMostOfTheirInput) {
  RandomIntegers random(1);
  const auto answers = [&](auto method, std::size_t degree, std::size_t other, std::size_t bits) {
    int count = 0;
    for (int i = 0; i < 20; ++i) {
      const IntegerPolynomial g = random_polynomial(random, degree, bits);
      const IntegerPolynomial u = naive_product(g, random_polynomial(random, other, bits));
      const IntegerPolynomial v = naive_product(g, random_polynomial(random, other + i % 3, bits));
      expect_gcd(u, v, modular_gcd(u, v, {}));
      count += method(u, v).has_value() ? 1 : 0;
    }
    return count;
  };
  EXPECT_GE(answers(word_heuristic_gcd, 2, 5, 3), 17);
  EXPECT_GE(answers(coprime_gcd, 0, 7, 200), 19);
  EXPECT_GE(answers(heuristic_gcd, 1, 2, 70), 19);
  EXPECT_GE(answers(short_prime_gcd, 90, 70, 4), 19);
  EXPECT_GE(answers(short_prime_gcd, 120, 2, 4), 19);
  EXPECT_GE(answers(short_prime_gcd, 2, 120, 7), 19);
}

TEST(Gcd, SurvivesAnUnluckyShortPrime) {
  const mpz_class p = simd::short_prime;
  for (const IntegerPolynomial& g :
       {IntegerPolynomial{1}, {3, 2}, {p + 1, 1}, {p / 2, 1}, {p / 2 + 1, 1}, {1, p}, {1, p / 2}}) {
    // Modulo the prime the cofactors are equal, lose their degree, or vanish.
    for (const std::size_t degree : {3, 20}) {
      expect_common_factor(g, binomial(degree, 1), binomial(degree, 1 + p));
      expect_common_factor(g, binomial(degree, 1, p), binomial(degree - 1, 2));
      expect_common_factor(g, binomial(degree, 1, p), binomial(degree - 1, 2, p));
      expect_common_factor(g, binomial(degree, p, p), binomial(degree + 5, 2));
    }
  }
}

TEST(Gcd, KeepsAContentThatAPrimeDivides) {
  const mpz_class content = prime_product(0, 1);
  const IntegerPolynomial g = {content * ((mpz_class(1) << 200) + 1), content};
  expect_gcd(naive_product(g, binomial(20, 1)), naive_product(g, binomial(20, 2)), g);
}

}  // namespace
}  // namespace residua::detail
