#include "residua/eigen/detail/charpoly.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <bit>

#include "residua/multimod/primes.hpp"
#include "tests/eigen/structures.hpp"

namespace residua::test {
namespace {

bool all_methods_give(const IntegerMatrix& a, const IntegerPolynomial& expected, int threads = 1) {
  return detail::charpoly(a, {threads}) == expected && detail::berkowitz_charpoly(a) == expected &&
         detail::hessenberg_charpoly(a, {threads}) == expected &&
         detail::krylov_charpoly(a, {threads}) == expected;
}

/// Whether f(x) = det(xI - a).
bool agrees_at(const IntegerPolynomial& f, IntegerMatrix a, const mpz_class& x) {
  for (mpz_class& entry : a) {
    entry = -entry;
  }
  mpz_class value = 1;
  for (std::size_t i = a.rows(); i-- > 0;) {
    a(i, i) += x;
    value = value * x + f[i];
  }
  return value == naive_determinant(a);
}

RC_GTEST_PROP(Charpoly, IsTheDeterminantOnDenseAndSparseMatrices, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 11);
  IntegerMatrix a = random.matrix(size, size, random.between(1, 90));
  const std::size_t sparsity = random.between(0, 4);
  for (mpz_class& entry : a) {
    entry = random.between(0, sparsity) == 0 ? entry : 0;
  }
  const IntegerPolynomial f = detail::berkowitz_charpoly(a);
  RC_ASSERT(agrees_at(f, a, random.integer(40)));
  RC_ASSERT(all_methods_give(a, f, random.between(1, 2)));
}

RC_GTEST_PROP(Charpoly, RecoversHiddenJordanStructures, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::vector<Primary> structure = random_structure(random, 2, 2);
  const IntegerMatrix a = disguised(canonical_matrix(structure), random, random.between(0, 40));
  RC_ASSERT(all_methods_give(a, characteristic_of(structure)));
}

// Entries that vanish modulo one prime give that lane other pivots and other recurrences.
RC_GTEST_PROP(Charpoly, SurvivesUnluckyPrimes, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(2, 8);
  const std::size_t unlucky = random.between(0, 2);
  IntegerMatrix a = random.matrix(size, size, 2);
  for (mpz_class& entry : a) {
    entry *= multimod::prime(random.between(0, unlucky)).modulus();
  }
  RC_ASSERT(all_methods_give(a, detail::berkowitz_charpoly(a)));
}

TEST(Charpoly, NeedsNoEliminationUnlessTheMatrixIsDerogatory) {
  RandomIntegers random(1);
  for (const std::size_t size : {33, 64, 101}) {
    Recorder recorder;
    const IntegerMatrix a = random.matrix(size, size, 4);
    EXPECT_EQ(detail::krylov_charpoly(a, {2, &recorder}), detail::hessenberg_charpoly(a, {2}));
    EXPECT_EQ(recorder.counters.at("hessenberg_primes"), 0);
  }
}

/// Whether Krylov sequences alone give the polynomial that elimination gives.
bool krylov_suffices(const IntegerMatrix& a, double least_stride = 1) {
  Recorder recorder;
  return detail::krylov_charpoly(a, {2, &recorder}) == detail::hessenberg_charpoly(a, {}) &&
         recorder.counters.at("hessenberg_primes") == 0 &&
         recorder.counters.at("stride") >= least_stride;
}

// The last mean is the greatest of short entries.
TEST(Charpoly, TakesOutACommonMean) {
  RandomIntegers random(4);
  for (const long mean : {5L, -9L, 100'000L, (1L << 45) - 8}) {
    IntegerMatrix a = random.matrix(37, 37, 3);
    for (mpz_class& entry : a) {
      entry += mean;
    }
    EXPECT_TRUE(krylov_suffices(a)) << mean;
  }
}

// Whatever is subtracted from the rows, the vector of these amounts is often an eigenvector.
TEST(Charpoly, RecoversFromAPoorCentring) {
  for (std::size_t size = 2; size < 24; ++size) {
    IntegerMatrix a(size, size);
    std::fill(a.begin(), a.end(), 1000);
    for (std::size_t i = 0; i < size; ++i) {
      a(i, (i + 1) % size) += 1;
    }
    EXPECT_TRUE(all_methods_give(a, detail::berkowitz_charpoly(a))) << size;
  }
}

TEST(Charpoly, StridesWithPowersOfTheMatrix) {
  RandomIntegers random(5);
  EXPECT_TRUE(krylov_suffices(random.matrix(75, 75, 3), 2));
  IntegerMatrix sparse(201, 201);
  for (std::size_t i = 0; i < sparse.rows(); ++i) {
    sparse(i, (i + 1) % sparse.rows()) = 1;
    sparse(i, random.between(0, 200)) += 2;
  }
  EXPECT_TRUE(krylov_suffices(sparse, 3));
}

// Residues near p/2 are the greatest in balanced form, and those near p otherwise. The first
// column makes L's second one of such residues too.
TEST(Charpoly, DoesNotOverflowADelayedSum) {
  const std::uint64_t p = multimod::prime(0).modulus();
  for (const std::uint64_t column : {p / 2, p / 2 + 1, p - 1}) {
    IntegerMatrix a(19, 19);
    std::fill(a.begin(), a.end(), column == p - 1 ? p - 1 : p / 2);
    for (std::size_t i = 1; i < a.rows(); ++i) {
      a(i, 0) = i == 1 ? 1 : column;
    }
    EXPECT_EQ(detail::hessenberg_charpoly(a, {}), detail::berkowitz_charpoly(a));
  }
}

TEST(Charpoly, HandlesLargeNilpotentMatrices) {
  RandomIntegers random(2);
  for (const std::vector<std::size_t>& blocks : {std::vector<std::size_t>{70}, {69, 1}, {30, 30}}) {
    const std::vector<Primary> structure = {{{0, 1}, blocks}};
    Recorder recorder;
    const IntegerMatrix a = disguised(canonical_matrix(structure), random, 150);
    EXPECT_EQ(detail::krylov_charpoly(a, {1, &recorder}), characteristic_of(structure));
    EXPECT_EQ(recorder.counters.at("hessenberg_primes") > 0, blocks.size() > 1);
  }
  EXPECT_TRUE(all_methods_give(IntegerMatrix(30, 30),
                               characteristic_of({{{0, 1}, std::vector<std::size_t>(30, 1)}})));
}

// A multiple of a Hadamard matrix meets the bound on the determinant.
TEST(Charpoly, HasEnoughPrimesAtHadamardsBound) {
  for (std::size_t bits = 1; bits < 60; ++bits) {
    IntegerMatrix a(8, 8);
    for (unsigned i = 0; i < 8; ++i) {
      for (unsigned j = 0; j < 8; ++j) {
        a(i, j) = mpz_class(std::popcount(i & j) % 2 == 0 ? 1 : -1) << bits;
      }
    }
    EXPECT_TRUE(all_methods_give(a, detail::berkowitz_charpoly(a))) << bits;
  }
}

TEST(Charpoly, HandlesHugeEntries) {
  RandomIntegers random(3);
  IntegerMatrix a = random.matrix(26, 26, 3);
  a(3, 17) = random.integer(1200);
  EXPECT_TRUE(all_methods_give(a, detail::berkowitz_charpoly(a)));
  a = random.matrix(7, 7, 1200);
  EXPECT_TRUE(all_methods_give(a, detail::berkowitz_charpoly(a)));
}

TEST(Charpoly, IsMonicOverTheRationals) {
  const RationalMatrix a(IntegerMatrix{{3, 2}, {6, 1}}, 6);
  EXPECT_EQ(characteristic_polynomial(a), RationalPolynomial({{-1, 4}, {-2, 3}, 1}));
  EXPECT_EQ(characteristic_polynomial(RationalMatrix()), RationalPolynomial({1}));
  EXPECT_THROW(characteristic_polynomial(IntegerMatrix(2, 3)), InvalidInput);
}

}  // namespace
}  // namespace residua::test
