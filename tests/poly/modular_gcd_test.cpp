// The public GCD modulo a prime, on pairs that are built backwards from their GCD.
#include "residua/poly/modular_gcd.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

#include "residua/core/error.hpp"
#include "residua/poly/detail/transform_gcd.hpp"
#include "tests/poly/residues.hpp"

namespace residua {
namespace {

using test::Words;

// The least primes, and those on either side of each limit of a word or a kernel.
constexpr std::array<std::uint64_t, 17> gcd_primes = {2,
                                                      3,
                                                      5,
                                                      251,
                                                      10909,
                                                      10937,
                                                      65521,
                                                      998244353,
                                                      4294967291,
                                                      (1ULL << 49) - 81,
                                                      (1ULL << 50) - 27,
                                                      (1ULL << 50) + 55,
                                                      (1ULL << 59) - 55,
                                                      (1ULL << 59) + 131,
                                                      (1ULL << 62) - 57,
                                                      (1ULL << 62) + 135,
                                                      (1ULL << 63) - 25};

template <class Word>
Words gcd_in(std::uint64_t p, const Words& u, const Words& v, const Context& context) {
  const auto narrowed = [](const Words& words) {
    return Polynomial<Word>(std::vector<Word>(words.begin(), words.end()));
  };
  const auto monic = modp::gcd(modp::PrimeField<Word>(p), narrowed(u), narrowed(v), context);
  return {monic.coefficients().begin(), monic.coefficients().end()};
}

/// In the narrowest words.
Words gcd_modulo(std::uint64_t p, const Words& u, const Words& v, const Context& context = {}) {
  return (p >> 8 == 0    ? gcd_in<std::uint8_t>
          : p >> 16 == 0 ? gcd_in<std::uint16_t>
          : p >> 32 == 0 ? gcd_in<std::uint32_t>
                         : gcd_in<std::uint64_t>)(p, u, v, context);
}

Words random_monic(test::RandomIntegers& random, std::size_t size, std::uint64_t p) {
  Words monic = test::random_residues(random, size, p);
  monic.back() = 1;
  return monic;
}

TEST(ModularGcd, TakesZerosAndConstants) {
  for (const std::uint64_t p : gcd_primes) {
    const Words line = {p - 1, p - 1};
    EXPECT_EQ(gcd_modulo(p, {}, {}), Words{});
    EXPECT_EQ(gcd_modulo(p, line, {}), (Words{1, 1}));
    EXPECT_EQ(gcd_modulo(p, {}, line), (Words{1, 1}));
    EXPECT_EQ(gcd_modulo(p, line, line), (Words{1, 1}));
    EXPECT_EQ(gcd_modulo(p, {p - 1}, {}), Words{1});
    EXPECT_EQ(gcd_modulo(p, {p - 1}, line), Words{1});
  }
}

RC_GTEST_PROP(ModularGcd, IsTheLastRemainder, (std::uint64_t seed)) {
  test::RandomIntegers random(seed);
  for (const std::uint64_t p : {gcd_primes[seed % 2], gcd_primes[seed % gcd_primes.size()]}) {
    const Words monic = random_monic(random, random.between(1, 70), p);
    const std::size_t longest = Words{2, 4, 40, 150}[random.between(0, 3)];
    const auto [u, v] = test::pair_with_gcd(random, monic, random.between(1, 200), longest, p);
    RC_ASSERT(gcd_modulo(p, u, v) == monic);
    RC_ASSERT(gcd_in<std::uint64_t>(p, v, u, {}) == monic);
  }
}

TEST(ModularGcd, TakesVeryUnequalDegrees) {
  test::RandomIntegers random(1);
  for (const std::uint64_t p : {2ULL, 3ULL, 2147483647ULL, (1ULL << 63) - 25}) {
    for (const std::size_t size : {3, 90, 400}) {
      const Words monic = random_monic(random, size / 3 + 1, p);
      const auto [v, rest] = test::pair_with_gcd(random, monic, size, 2, p);
      const Words u = test::product_plus(test::random_residues(random, 2500, p), v, rest, p);
      EXPECT_EQ(gcd_modulo(p, v, u), monic) << p;
    }
  }
}

/// The polynomial x^(n - 1) + ... + 1. Two such have the GCD that belongs to the GCD of their n.
TEST(ModularGcd, TakesLongQuotientsThatAreMostlyZeros) {
  for (const std::uint64_t p : {2ULL, 7ULL, (1ULL << 62) - 57}) {
    EXPECT_EQ(gcd_modulo(p, Words(7 * 4181, 1), Words(7 * 2584, 1)), Words(7, 1)) << p;
  }
}

/// Fibonacci's polynomial F_n, with F_(n + 1) = x F_n + F_(n - 1). Two such have the GCD that
/// belongs to the GCD of their n, over any field. The coefficient of x^k is ((n + k - 1) / 2 over
/// k).
Words binary_fibonacci(std::size_t n) {
  Words bits(n);
  for (std::size_t k = (n - 1) % 2; k < n; k += 2) {
    bits[k] = ((n + k - 1) / 2 & k) == k ? 1 : 0;
  }
  return bits;
}

struct ProgressLog : Observer {
  void progress(std::string_view /*stage*/, std::size_t done, std::size_t total) override {
    shares.push_back(static_cast<double>(done) / static_cast<double>(total));
  }
  bool rises_to_one() const {
    return shares.size() > 2 && std::ranges::is_sorted(shares) && shares.back() == 1;
  }

  std::vector<double> shares;
};

TEST(ModularGcd, TakesLongBinaryPolynomialsAndShowsProgress) {
  for (const auto& [m, n] : {std::array<std::size_t, 2>{21 * 3301, 21 * 3300}, {50505, 39 * 801}}) {
    ProgressLog log;
    EXPECT_EQ(gcd_modulo(2, binary_fibonacci(m), binary_fibonacci(n), {2, &log}),
              binary_fibonacci(std::gcd(m, n)));
    EXPECT_TRUE(m != 21 * 3301 || log.rises_to_one());
  }
}

/// Replacing x by x^k in a pair does the same to its GCD, which makes long pairs from short ones.
Words in_power_of_x(const Words& polynomial, std::size_t k) {
  Words result(polynomial.size() * k);
  for (std::size_t i = 0; i < polynomial.size(); ++i) {
    result[i * k] = polynomial[i];
  }
  return Polynomial<std::uint64_t>(result).coefficients();
}

TEST(ModularGcd, TakesTheHalfGcdOnAnyThreadsAndShowsProgress) {
  test::RandomIntegers random(1);
  for (const std::uint64_t p : {3ULL, 2147483647ULL, (1ULL << 50) - 27, (1ULL << 63) - 25}) {
    const std::size_t size =
        std::max<std::size_t>(detail::max_euclid_size(multimod::Field(p)), 2048);
    const std::size_t k = size / 700 + 1;
    const Words monic = random_monic(random, 50, p);
    const auto [u, v] = test::pair_with_gcd(random, monic, 750, p == 3 ? 12 : 3, p);
    ProgressLog log;
    EXPECT_EQ(gcd_modulo(p, in_power_of_x(u, k), in_power_of_x(v, k), {2, &log}),
              in_power_of_x(monic, k))
        << p;
    EXPECT_TRUE(log.rises_to_one()) << p;
  }
}

TEST(ModularGcd, TakesTheHalfGcdOfDensePolynomialsModuloSeveralPrimes) {
  test::RandomIntegers random(1);
  const multimod::Field field((1ULL << 63) - 25);
  const std::size_t size = detail::max_euclid_size(field) + 100;
  const Words monic = random_monic(random, size / 2, field.modulus());
  const auto [u, v] = test::pair_with_gcd(random, monic, size, 3, field.modulus());
  EXPECT_EQ(gcd_modulo(field.modulus(), u, v), monic);
}

IntegerPolynomial integer_product(const IntegerPolynomial& a, const IntegerPolynomial& b) {
  std::vector<mpz_class> terms(a.degree() + b.degree() + 1);
  for (std::ptrdiff_t i = 0; i <= a.degree(); ++i) {
    for (std::ptrdiff_t j = 0; j <= b.degree(); ++j) {
      terms[i + j] += a[i] * b[j];
    }
  }
  return IntegerPolynomial(terms);
}

TEST(ModularGcd, ReducesIntegersModuloPrimesOfAnySize) {
  test::RandomIntegers random(1);
  const mpz_class one = 1;
  for (const mpz_class& p :
       std::vector<mpz_class>{2, 7, (one << 63) - 25, (one << 63) + 29, (one << 127) - 1}) {
    const modn::ResidueRing ring(p);
    const IntegerPolynomial common = {random.integer(200), -1, random.integer(200), p - 1, 3 * p};
    const auto negated = [&](const mpz_class& value) { return mpz_class((p - value % p) % p); };
    const IntegerPolynomial monic = {negated(common[0]), 1, negated(common[2]), 1};
    // Cofactors f and x^3 f + 1 are coprime.
    const mpz_class a = random.integer(90);
    const IntegerPolynomial u = integer_product(common, {a, -5, 1});
    const IntegerPolynomial v = integer_product(common, {1, 0, 0, a, -5, 1});
    EXPECT_EQ(modn::gcd(ring, u, v), monic) << p;
    EXPECT_EQ(modn::gcd(ring, v, u), monic) << p;
    EXPECT_EQ(modn::gcd(ring, {p, -p}, common), monic) << p;
    EXPECT_EQ(modn::gcd(ring, {p}, {}), IntegerPolynomial()) << p;
    EXPECT_EQ(modn::gcd(ring, {0, 1}, {1, 1}), IntegerPolynomial{1}) << p;
  }
}

TEST(ModularGcd, RefusesACompositeModulus) {
  EXPECT_THROW(modn::gcd(modn::ResidueRing(6), {1, 1}, {1, 1}), InvalidInput);
  EXPECT_THROW(modn::gcd(modn::ResidueRing(mpz_class(1) << 70), {}, {}), InvalidInput);
}

}  // namespace
}  // namespace residua
