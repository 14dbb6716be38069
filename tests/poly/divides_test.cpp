// The proofs that one polynomial divides another.
#include "residua/poly/detail/divides.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/kronecker.hpp"
#include "residua/poly/detail/transform.hpp"
#include "residua/poly/detail/word_divides.hpp"
#include "tests/support/polynomials.hpp"
#include "tests/support/primes.hpp"

namespace residua::detail {
namespace {

using test::naive_product;
using test::RandomIntegers;

IntegerPolynomial moved(const IntegerPolynomial& a, std::size_t power, const mpz_class& change) {
  std::vector<mpz_class> coefficients = a.coefficients();
  coefficients[power] += change;
  return IntegerPolynomial(coefficients);
}

/// Primitive, with a positive leading coefficient.
IntegerPolynomial random_divisor(RandomIntegers& random, std::size_t degree, std::size_t bits) {
  const IntegerPolynomial drawn = test::random_polynomial(random, degree, bits);
  return naive_product(moved(drawn, 0, 1 - drawn[0]), {sgn(drawn.leading())});
}

std::vector<std::int64_t> words_of(const IntegerPolynomial& polynomial) {
  std::vector<std::int64_t> words;
  for (const mpz_class& coefficient : polynomial.coefficients()) {
    words.push_back(coefficient.get_si());
  }
  return words;
}

bool by_images(const IntegerPolynomial& g, const IntegerPolynomial& u, int threads = 1) {
  return divides_by_images(CachedPolynomial(g), CachedPolynomial(u), {.threads = threads});
}

bool by_one_prime(const IntegerPolynomial& g, const IntegerPolynomial& u) {
  std::vector<Int128> room(u.coefficients().size());
  return one_prime_proves(words_of(g), WordPolynomial(u.coefficients(), room.data()));
}

RC_GTEST_PROP(Divides, TellsAMultipleFromANearMiss, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const IntegerPolynomial g = random_divisor(random, random.between(1, 40), random.between(1, 250));
  const IntegerPolynomial u =
      naive_product(g, test::random_polynomial(random, random.between(0, 40), 99));
  // The first primes cannot tell this from a multiple.
  const IntegerPolynomial miss =
      moved(u, 0, multimod::product(multimod::primes(0, random.between(1, 9))));
  const auto threads = static_cast<int>(random.between(1, 2));
  RC_ASSERT(divides_by_long_division(g, u));
  RC_ASSERT(by_images(g, u, threads));
  RC_ASSERT(!divides_by_long_division(g, miss));
  RC_ASSERT(!by_images(g, miss, threads));
}

TEST(Divides, NeedsTheBoundAndNotOnlyZeroRemainders) {
  // The first prime divides 2^50 - c, though x^50 - c is small and x - 2 does not divide it.
  std::vector<mpz_class> coefficients(51);
  coefficients.front() = multimod::prime(0).modulus() - (mpz_class(1) << 50);
  coefficients.back() = 1;
  EXPECT_FALSE(by_images({-2, 1}, IntegerPolynomial(coefficients)));
  EXPECT_FALSE(by_one_prime({-2, 1}, IntegerPolynomial(coefficients)));
}

TEST(Divides, ChecksTheProductByTransforms) {
  RandomIntegers random(1);
  const IntegerPolynomial g = random_divisor(random, 810, 150);
  const IntegerPolynomial u = naive_product(g, test::random_polynomial(random, 820, 20));
  const mpz_class first = PolynomialTransform::prime_below(std::uint64_t{1} << 50, 1631).modulus();
  EXPECT_TRUE(by_images(g, u));
  EXPECT_FALSE(by_images(g, moved(u, 700, first)));
}

RC_GTEST_PROP(OnePrime, SeesAnErrorOfOnePrimeInAnyCoefficient, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t bits = random.between(2, 49);
  const std::size_t other_bits = random.between(2, 47);
  const IntegerPolynomial g = random_divisor(random, random.between(1, 150), bits);
  const IntegerPolynomial u =
      naive_product(g, test::random_polynomial(random, random.between(1, 70), other_bits));
  RC_ASSERT(by_one_prime(g, u) || bits + other_bits > 78);
  const std::size_t power = random.between(0, u.degree());
  RC_ASSERT(!by_one_prime(g, moved(u, power, multimod::prime(0).modulus())));
  RC_ASSERT(!by_one_prime(g, moved(u, 0, 1)));
}

RC_GTEST_PROP(Kronecker, DigitsUndoTheValue, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const auto bits = static_cast<int>(random.between(2, 62));
  const IntegerPolynomial g = random_divisor(random, random.between(1, 70), bits - 1);
  const mpz_class value = value_at(g.coefficients(), bits);
  RC_ASSERT(value_at(words_of(g), bits) == value);
  RC_ASSERT(value_at(words_of(naive_product(g, {-1})), bits) == -value);
  RC_ASSERT(balanced_digits(value, bits) == g.coefficients());
}

RC_GTEST_PROP(Kronecker, ProvesOnlyWithShortDigits, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t bits = random.between(6, 300);
  const std::size_t norm_bits = random.between(2, bits - 3);
  const std::size_t short_bits = bits - norm_bits - 1;
  const IntegerPolynomial q = test::random_polynomial(random, random.between(0, 9), short_bits);
  const std::size_t power = random.between(0, q.degree());
  const mpz_class too_long = (mpz_class(1) << random.between(short_bits, bits - 2)) + 1;
  const mpz_class divisor = value_at(IntegerPolynomial{1, 1}.coefficients(), bits);
  const auto proves = [&](const IntegerPolynomial& quotient, int remainder) {
    const mpz_class dividend = divisor * value_at(quotient.coefficients(), bits) + remainder;
    return values_prove_division(divisor, norm_bits, dividend, bits);
  };
  RC_ASSERT(proves(q, 0));
  RC_ASSERT(!proves(q, 1));
  RC_ASSERT(!proves(moved(q, power, too_long - q[power]), 0));
  RC_ASSERT(!proves(moved(q, power, -too_long - q[power]), 0));
}

}  // namespace
}  // namespace residua::detail
