#include <gtest/gtest.h>

#include <map>
#include <string>

#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/primes.hpp"
#include "tests/support/integers.hpp"
#include "tests/support/primes.hpp"

// Matrices that are large enough for threads, for a single prime at a time, and to stop early.
namespace residua {
namespace {

using test::RandomIntegers;

struct Recorder : Observer {
  void counter(std::string_view name, double value) override {
    counters[std::string(name)] = value;
  }
  void progress(std::string_view stage, std::size_t done, std::size_t total) override {
    EXPECT_LE(done, total);
    shares[std::string(stage)] = static_cast<double>(done) / static_cast<double>(total);
  }
  std::map<std::string, double> counters;
  std::map<std::string, double> shares;
};

/// Freivalds's check, for sizes at which a whole product would be slow.
bool inverts(const RationalMatrix& a, const RationalMatrix& x) {
  const RationalMatrix probe = RandomIntegers(9).matrix(a.rows(), 1, 64);
  return test::naive_product(a, test::naive_product(x, probe)) == probe;
}

std::size_t primes_by_bound(const IntegerMatrix& a) {
  return multimod::primes_for_bits(multimod::minor_bits(a, a.rows()));
}

TEST(Large, AnInverseIsTheSameOnAnyThreadsAndReportsItsWork) {
  const IntegerMatrix a = RandomIntegers(1).matrix(67, 67, 20);
  Recorder recorder;
  const RationalMatrix x = inverse(a, {3, &recorder});
  EXPECT_TRUE(inverts(a, x));
  EXPECT_TRUE(x == inverse(a));
  EXPECT_NEAR(recorder.counters["primes"], primes_by_bound(a), 3);
  EXPECT_GT(recorder.shares["primes"], 0.9);
}

TEST(Large, TheHilbertMatrixStopsEarly) {
  constexpr std::size_t size = 60;
  Matrix<mpq_class> entries(size, size);
  for (std::size_t k = 0; k < entries.size(); ++k) {
    entries.data()[k] = mpq_class(1, k / size + k % size + 1);
  }
  const RationalMatrix hilbert = RationalMatrix::from_entries(entries);
  for (const RationalMatrix& a : {hilbert, RationalMatrix(hilbert.numerators())}) {
    Recorder recorder;
    EXPECT_TRUE(inverts(a, inverse(a, {1, &recorder})));
    EXPECT_LT(recorder.counters["primes"], primes_by_bound(a.numerators()) / 4);
  }
}

TEST(Large, AMatrixThatLooksLikeTheIdentityModuloTheFirstPrimesIsInverted) {
  IntegerMatrix a = RandomIntegers(2).matrix(30, 30, 2);
  const mpz_class modulus = multimod::product(multimod::primes(0, 16));
  for (std::size_t k = 0; k < a.size(); ++k) {
    a.data()[k] = a.data()[k] * modulus + (k % 31 == 0 ? 1 : 0);
  }
  EXPECT_TRUE(inverts(a, inverse(a)));
}

TEST(Large, APermutedSparseMatrixIsInverted) {
  constexpr std::size_t size = 131;
  IntegerMatrix a(size, size);
  for (std::size_t i = 0; i < size; ++i) {
    a(i, (7 * i + 3) % size) = 1;
    a(i, (7 * i + 10) % size) = 1;
  }
  EXPECT_TRUE(inverts(a, inverse(a, {2})));
  EXPECT_EQ(abs(determinant(a)), 2);
  EXPECT_EQ(solve(a, a), RationalMatrix(IntegerMatrix::identity(size)));
}

TEST(Large, ASingularMatrixGivesItsRank) {
  const IntegerMatrix a =
      test::naive_product(RandomIntegers(3).matrix(70, 61, 8), RandomIntegers(4).matrix(61, 70, 8));
  EXPECT_EQ(rank(a, {2}), 61);
  EXPECT_EQ(determinant(a), 0);
  try {
    inverse(a);
    FAIL();
  } catch (const SingularMatrix& error) {
    EXPECT_EQ(error.rank(), 61);
  }
}

TEST(Large, AnInverseStopsAtTheTrueLengthOfTheDeterminant) {
  // Nearly parallel rows make the bound much too high.
  IntegerMatrix a = RandomIntegers(6).matrix(150, 150, 8);
  for (mpz_class& entry : a) {
    entry += mpz_class(1) << 14;
  }
  Recorder recorder;
  EXPECT_TRUE(inverts(a, inverse(a, {1, &recorder})));
  EXPECT_LT(recorder.counters["primes"], primes_by_bound(a));
}

TEST(Large, NarrowSystemsAndDeterminantsAreLifted) {
  constexpr std::size_t size = 205;
  RandomIntegers random(7);
  IntegerMatrix a = random.matrix(size, size, 2);
  a(0, 0) = 0;
  const IntegerMatrix b = random.matrix(size, 1, 2);
  Recorder recorder;
  EXPECT_TRUE(test::naive_product(a, solve(a, b, {2, &recorder})) == RationalMatrix(b));
  EXPECT_TRUE(recorder.shares.contains("lifting"));

  // A long row is beyond lifting.
  const mpz_class lifted = determinant(a).get_num();
  IntegerMatrix scaled = a;
  for (std::size_t j = 0; j < size; ++j) {
    scaled(0, j) <<= 60;
    a(j, 5) = a(j, 9) - a(j, 100);
  }
  EXPECT_EQ(determinant(scaled), lifted << 60);
  EXPECT_EQ(rank(a), size - 1);
  EXPECT_THROW(solve(a, b), NoSolution);
}

TEST(Large, AShortPseudoinverseStopsEarly) {
  const IntegerMatrix unimodular = RandomIntegers(4).unimodular(24, 2);
  for (const std::size_t cols : {24, 30}) {
    IntegerMatrix a(48, cols);
    for (std::size_t k = 0; k < a.size(); ++k) {
      a.data()[k] = unimodular(k / cols % 24, k % cols % 24) << 200;
    }
    Recorder recorder;
    EXPECT_TRUE(
        test::is_pseudoinverse(a, detail::multimodular::pseudoinverse(a, {1, &recorder}).matrix()));
    EXPECT_LT(recorder.counters["primes"], 50);
  }
}

TEST(Large, PseudoinversesShareTheirGramMatrixAtAnyRank) {
  RandomIntegers random(6);
  for (const std::size_t rank : {22, 40, 46}) {
    const IntegerMatrix a =
        test::naive_product(random.matrix(60, rank, 24), random.matrix(rank, 46, 24));
    Recorder recorder;
    EXPECT_TRUE(test::is_pseudoinverse(a, pseudoinverse(a, {2, &recorder}))) << rank;
    EXPECT_GE(recorder.counters["primes"], 40);
  }
}

TEST(Large, ProductsOfShortAndOfLongEntriesAreExact) {
  RandomIntegers random(5);
  for (const std::size_t bits : {10, 40, 400}) {
    const IntegerMatrix a = random.matrix(50, 61, bits);
    const IntegerMatrix b = random.matrix(61, 47, bits);
    EXPECT_TRUE(multiply(a, b, {2}) == RationalMatrix(test::naive_product(a, b)));
  }
}

}  // namespace
}  // namespace residua
