// The micro-kernels, and products, division and GCD modulo a prime.
#include "residua/poly/detail/euclid.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/poly/detail/transform_division.hpp"
#include "residua/poly/detail/transform_gcd.hpp"
#include "residua/simd/dispatch.hpp"
#include "tests/poly/residues.hpp"
#include "tests/support/integers.hpp"

namespace residua::detail {
namespace {

using multimod::Field;
using simd::PolyKernels;
using test::multiply_add;
using test::pair_with_gcd;
using test::product_plus;
using test::random_residues;
using test::RandomIntegers;
using test::Words;

constexpr std::size_t padding = PaddedPolynomial::padding;

/// One of the primes at which a kernel's bounds are tightest, or the least.
Field random_field(RandomIntegers& random) {
  const Words primes = {3,
                        (1 << 22) - 3,
                        (1 << 26) - 5,
                        (1ULL << 49) - 81,
                        (1ULL << 49) + 69,
                        (1ULL << 50) - 27,
                        (1ULL << 50) + 55,
                        (1ULL << 59) - 55,
                        (1ULL << 62) - 57,
                        (1ULL << 63) - 25};
  return Field(primes[random.between(0, primes.size() - 1)]);
}

/// Has no more padding than is promised, so that a sanitizer sees any access beyond.
struct Padded {
  explicit Padded(const Words& residues)
      : words(residues.size() + 2 * padding), view{&words[padding], residues.size()} {
    std::ranges::copy(residues, view.data);
  }

  Words words;
  PaddedPolynomial view;
};

Words residues_of(const PaddedPolynomial& polynomial) {
  return {polynomial.data, polynomial.data + polynomial.size};
}

/// a mod b by the schoolbook method, made monic unless it is zero.
Words monic_remainder(Words a, const Words& b, const Field& field) {
  const std::uint64_t p = field.modulus();
  const std::uint64_t inverse = field.inverse(b.back());
  while (!a.empty() && (a.size() >= b.size() || a.back() == 0)) {
    const std::uint64_t factor = multiply_add(p - a.back(), inverse, 0, p);
    for (std::size_t i = 1; i <= b.size() && factor != 0; ++i) {
      a[a.size() - i] = multiply_add(factor, b[b.size() - i], a[a.size() - i], p);
    }
    a.pop_back();
  }
  return a.empty() ? a : product_plus(a, {field.inverse(a.back())}, {}, p);
}

RC_GTEST_PROP(PolyKernels, AStepLeavesAMultipleOfTheRemainder, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const Field field = random_field(random);
  const Words b = random_residues(random, random.between(1, 150), field.modulus());
  const Words a =
      random_residues(random, b.size() + random.between(0, PolyKernels::max_gap), field.modulus());
  Padded first(a);
  const Padded second(b);
  simd::RemainderPair<std::uint64_t> pair = {first.view.data, a.size(), second.view.data, b.size()};
  simd::kernels<PolyKernels>().euclid_steps(pair, b.size(), field.constants());
  const Words rest(pair.b, pair.b + pair.b_size);
  RC_ASSERT(pair.a_size == b.size());
  RC_ASSERT(second.words == Padded(b).words);
  RC_ASSERT(first.words.size() - std::ranges::count(first.words, 0U) ==
            rest.size() - std::ranges::count(rest, 0U));
  RC_ASSERT(monic_remainder(rest, b, field) == monic_remainder(a, b, field));
}

RC_GTEST_PROP(PolyKernels, RoundedProductIsExactForShortIntegers, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const Words a = random_residues(random, random.between(1, 100), 1 << 20);
  const Words b = random_residues(random, random.between(1, 100), 1 << 20);
  const Words product = product_plus(a, b, {}, std::uint64_t{1} << 60);
  std::vector<double> sums(product.begin(), product.end());
  sums.resize(product.size() + padding);
  const std::vector<double> factors(a.begin(), a.end());
  std::vector<double> padded(b.size() + 2 * padding);
  std::ranges::copy(b, &padded[padding]);
  simd::kernels<PolyKernels>().subtract_rounded_product(sums.data(), factors.data(), a.size(),
                                                        &padded[padding], b.size());
  RC_ASSERT(sums == std::vector<double>(sums.size()));
}

RC_GTEST_PROP(PolyKernels, ConvolveAddsAProduct, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const Field field = random_field(random);
  const std::uint64_t p = field.modulus();
  const Words factors = random_residues(random, std::min(random.between(1, 50), padding), p);
  Words b = random_residues(random, random.between(1, 600), p);
  const Words sums = random_residues(random, b.size() + factors.size() - 1, p);
  const Words expected = product_plus(factors, b, sums, p);
  b.resize(sums.size());
  Padded result(sums);
  simd::kernels<PolyKernels>().convolve(result.view.data, sums.size(), factors.data(),
                                        factors.size(), Padded(b).view.data, field.constants());
  RC_ASSERT(result.words == Padded(expected).words);
}

RC_GTEST_PROP(Divide, RecoversQuotientAndRemainder, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const Field field = random_field(random);
  const std::uint64_t p = field.modulus();
  const Words divisor = random_residues(random, random.between(1, 100), p);
  const Words quotient = random_residues(random, random.between(1, 130), p);
  const Words remainder = random_residues(random, random.between(0, divisor.size() - 1), p);
  Padded rest(product_plus(quotient, divisor, remainder, p));
  Words found(quotient.size(), 1);
  divide(rest.view, Padded(divisor).view, field, found.data());
  RC_ASSERT(found == quotient);
  RC_ASSERT(residues_of(rest.view) == remainder);
  RC_ASSERT(std::count(rest.words.begin(), rest.words.end(), 0) ==
            std::ssize(rest.words) - std::ssize(remainder) + std::ranges::count(remainder, 0U));
}

RC_GTEST_PROP(Euclid, FindsTheGcdThatARemainderSequenceEndsIn, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const Field field = random_field(random);
  const Words gcd = random_residues(random, random.between(1, 40), field.modulus());
  const std::size_t longest = Words{2, 4, 12, 50}[random.between(0, 3)];
  const auto [a, b] = pair_with_gcd(random, gcd, random.between(1, 200), longest, field.modulus());
  Padded first(a);
  Padded second(b);
  RC_ASSERT(residues_of(euclid(first.view, second.view, gcd.back(), field)) == gcd);
}

RC_GTEST_PROP(Euclid, FindsTheGcdInShortLanesFromUnreducedWords, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::uint64_t p = Words{simd::short_prime, simd::short_prime, 251, 3}[seed % 4];
  const Words gcd = random_residues(random, random.between(2, 40), p);
  const std::size_t longest = Words{2, 4, 12, 150}[random.between(0, 3)];
  const auto [a, b] = pair_with_gcd(random, gcd, random.between(1, 200), longest, p);
  const std::size_t below = std::max(a.size(), b.size()) + 1;
  const auto unreduced = [&](const Words& residues) {
    std::vector<std::uint16_t> words(below);
    for (const std::uint64_t residue : residues) {
      words.push_back(residue + p * std::min<std::size_t>(random.between(0, 9), 5));
    }
    words.resize(words.size() + padding);
    return words;
  };
  std::vector<std::uint16_t> first = unreduced(a);
  std::vector<std::uint16_t> second = unreduced(b);
  simd::RemainderPair<std::uint16_t> pair = {&first[below], a.size(), &second[below], b.size()};
  simd::kernels<PolyKernels>().short_euclid(pair, 2, below - 1, p);
  RC_ASSERT(pair.b_size == 0U);
  const Words found(pair.a, pair.a + pair.a_size);
  RC_ASSERT(product_plus(found, {gcd.back()}, {}, p) == product_plus(gcd, {found.back()}, {}, p));
}

Field transform_field(std::size_t size) {
  return PolynomialTransform::prime_below(multimod::prime(0).modulus(), size);
}

TEST(Transform, SubtractsProductsOfAnyShape) {
  RandomIntegers random(1);
  for (const auto& [rows, cols] :
       {std::array{1, 1}, {33, 70}, {96, 200}, {97, 160}, {129, 129}, {900, 100}, {300, 725}}) {
    const std::size_t size = rows + cols - 1;
    const Field field = transform_field(size);
    const std::uint64_t p = field.modulus();
    const Words a = random_residues(random, rows, p);
    const Words b = random_residues(random, cols, p);
    const Words rest = random_residues(random, size, p);
    Padded target(product_plus(a, b, rest, p));
    PolynomialTransform(field, size).subtract_product(target.view, a, b);
    EXPECT_EQ(target.words, Padded(rest).words) << rows << " by " << cols;
  }
}

/// With all residues at p - 1, the coefficients over Z are as large as the primes must allow for.
TEST(Transform, MultipliesModuloAnyPrimeWithTheLargestCoefficients) {
  for (const std::uint64_t p :
       {3ULL, 257ULL, 262139ULL, 1048573ULL, 998244353ULL, (1ULL << 44) - 17, (1ULL << 50) - 27,
        (1ULL << 50) + 55, (1ULL << 63) - 25}) {
    const PolynomialTransform transform(Field(p), 4096);
    for (const std::size_t length : {32, 64, 4096}) {
      const auto leaves = transform.split(Words(length, p - 1), length);
      Words sums(length - 3);
      transform.sum_of_products(leaves, leaves, leaves, leaves, 3, sums);
      EXPECT_EQ(sums, Words(sums.size(), 2 * length % p)) << p << " at " << length;
    }
  }
}

TEST(DivideByTransform, RecoversQuotientAndRemainder) {
  RandomIntegers random(1);
  const PolynomialTransform transform(transform_field(4000), 4000);
  const std::uint64_t p = transform.field().modulus();
  for (int i = 0; i < 12; ++i) {
    const Words divisor = random_residues(random, random.between(200, 1500), p);
    const Words quotient = random_residues(random, random.between(200, 1500), p);
    const Words remainder = random_residues(random, i % 3 * (divisor.size() - 1) / 2, p);
    Padded rest(product_plus(quotient, divisor, remainder, p));
    Words found(quotient.size());
    divide_by_transform(rest.view, Padded(divisor).view, transform, found.data());
    EXPECT_EQ(found, quotient);
    EXPECT_EQ(residues_of(rest.view), remainder);
  }
}

TEST(HalfGcd, ShortensARemainderSequenceAndKeepsItsGcd) {
  RandomIntegers random(1);
  for (const std::size_t longest : {2, 3, 8, 20, 300, 700}) {
    for (const std::size_t gcd_size : {1, 1100}) {
      const Field field = transform_field(4096);
      const Words gcd = random_residues(random, gcd_size, field.modulus());
      const auto [a, b] = pair_with_gcd(random, gcd, 2100, longest, field.modulus());
      ResiduePair pair = {ResiduePolynomial(a), ResiduePolynomial(b)};
      shorten_by_half_gcd(pair, PolynomialTransform(field, 4096));
      EXPECT_LT(pair[1].size, 1100U);
      EXPECT_EQ(residues_of(euclid(pair[0], pair[1], gcd.back(), field)), gcd);
    }
  }
}

}  // namespace
}  // namespace residua::detail
