#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <set>
#include <string>

#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/multimod/bundles.hpp"
#include "residua/multimod/primes.hpp"
#include "tests/support/integers.hpp"

// The hybrid of lifting and Chinese remaindering, also at sizes where it would not be chosen.
namespace residua {
namespace {

using test::naive_product;
using test::RandomIntegers;

constexpr detail::Method hybrid = detail::multimodular::method_with<detail::Hybrid::always>;

struct Stages : Observer {
  void progress(std::string_view stage, std::size_t /*done*/, std::size_t /*total*/) override {
    seen.emplace(stage);
  }
  bool expanded() const { return seen.contains("entries"); }

  std::set<std::string> seen;
};

/// Checks the hybrid's inverse, and returns whether it came from the border.
bool inverts_by_border(const IntegerMatrix& a, int threads = 1) {
  Stages stages;
  const RationalMatrix x = detail::inverse_by(hybrid, a, {threads, &stages});
  EXPECT_TRUE(naive_product(a, x) == RationalMatrix(IntegerMatrix::identity(a.rows())));
  EXPECT_TRUE(x == RationalMatrix(x.numerators(), x.denominator()));
  return stages.expanded();
}

/// A matrix with the Smith form of this diagonal, padded with ones.
IntegerMatrix with_diagonal(RandomIntegers& random, std::size_t size,
                            const std::vector<mpz_class>& diagonal) {
  IntegerMatrix middle = IntegerMatrix::identity(size);
  for (std::size_t i = 0; i < diagonal.size(); ++i) {
    middle(i, i) = diagonal[i];
  }
  return naive_product(naive_product(random.unimodular(size, 2), middle),
                       random.unimodular(size, 2));
}

TEST(Border, InvertsRandomMatricesOfAnySizeAndLength) {
  RandomIntegers random(1);
  for (const auto& [size, bits] : {std::pair{9, 300}, {17, 100}, {33, 45}, {70, 20}}) {
    EXPECT_TRUE(inverts_by_border(random.matrix(size, size, bits), size % 2 + 1)) << size;
  }
}

RC_GTEST_PROP(Border, InvertsWhateverTheInvariantFactors, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(2, 10);
  std::vector<mpz_class> diagonal(random.between(1, size));
  const mpz_class shared = abs(random.integer(random.between(0, 60))) + 1;
  for (mpz_class& entry : diagonal) {
    entry = shared << random.between(0, 3);
  }
  const IntegerMatrix dense = random.matrix_of_rank(size, size, size, random.between(1, 150));
  inverts_by_border(naive_product(dense, with_diagonal(random, size, diagonal)));
  RC_ASSERT(!testing::Test::HasFailure());
}

TEST(Border, LeavesASecondInvariantFactorToThePrimes) {
  RandomIntegers random(2);
  const mpz_class factor = (mpz_class(1) << 150) + 7;
  const IntegerMatrix dense = random.matrix(24, 24, 200);
  EXPECT_TRUE(inverts_by_border(naive_product(dense, with_diagonal(random, 24, {factor, factor}))));
}

TEST(Border, RecoversFromACommonFactorThatOnlyTheFirstRowsHave) {
  // One late row of the inverse has a further 2 in its denominator, which the border often misses.
  RandomIntegers random(9);
  for (std::size_t size = 9; size < 30; ++size) {
    for (const std::size_t doubled : {size - 1, size - 2}) {
      IntegerMatrix a = random.matrix(size, size, 2000 / size);
      for (std::size_t i = 0; i < size; ++i) {
        a(i, doubled) *= 2;
      }
      EXPECT_TRUE(inverts_by_border(a)) << size;
    }
  }
}

TEST(Border, FallsBackWhereTheInverseHasNoRankOne) {
  RandomIntegers random(3);
  const mpz_class factor = abs(random.integer(900)) + 1;
  EXPECT_FALSE(inverts_by_border(with_diagonal(random, 12, {factor, factor, factor})));
  EXPECT_FALSE(inverts_by_border(random.unimodular(30, 40)));
}

TEST(Border, PassesOverPrimesThatDivideTheDeterminant) {
  RandomIntegers random(4);
  mpz_class unlucky = 1;
  for (std::size_t index = 0; index < 3; ++index) {
    unlucky *= multimod::prime(index).modulus();
    unlucky *= multimod::bundle_or_prime(index).modulus();
  }
  const IntegerMatrix dense = random.matrix(20, 20, 200);
  EXPECT_TRUE(inverts_by_border(naive_product(dense, with_diagonal(random, 20, {unlucky}))));
}

TEST(Border, InvertsBadlyConditionedMatrices) {
  // The numerators are half again as long as the denominator.
  RandomIntegers random(5);
  IntegerMatrix shear = IntegerMatrix::identity(30);
  for (std::size_t i = 1; i < shear.rows(); ++i) {
    shear(i, i - 1) = mpz_class(1) << 30;
  }
  EXPECT_TRUE(inverts_by_border(naive_product(random.matrix(30, 30, 100), shear)));
}

TEST(Border, FindsPseudoinversesOfAnyRankAndShape) {
  RandomIntegers random(6);
  for (const auto& [rows, cols, rank] : {std::array{48, 30, 30}, {48, 36, 30}, {33, 47, 31}}) {
    IntegerMatrix a =
        rank == cols ? random.matrix(rows, cols, 40) : random.matrix_of_rank(rows, cols, rank, 20);
    for (std::size_t i = 0; rank < std::min(rows, cols) && i < a.rows(); ++i) {
      a(i, 1) = 2 * a(i, 0);
    }
    Stages stages;
    EXPECT_TRUE(test::is_pseudoinverse(a, detail::pseudoinverse_by(hybrid, a, {2, &stages})));
    EXPECT_TRUE(stages.expanded()) << rows << " by " << cols;
  }
}

TEST(Border, SolvesForManySidesAndNoticesOneWithoutASolution) {
  RandomIntegers random(7);
  const IntegerMatrix square = random.matrix(20, 20, 100);
  const IntegerMatrix sides = random.matrix(20, 27, 100);
  const IntegerMatrix mixing = random.matrix_of_rank(23, 20, 20, 2);
  IntegerMatrix system = naive_product(mixing, detail::side_by_side(square, sides));
  Stages stages;
  detail::Relations found = hybrid.relations(system, 20, {1, &stages});
  EXPECT_TRUE(naive_product(square, std::move(found.coefficients).matrix()) ==
              RationalMatrix(sides));
  EXPECT_TRUE(stages.expanded());

  // The first primes cannot see this.
  mpz_class error = 1;
  for (std::size_t index = 0; index < 8; ++index) {
    error *= multimod::prime(index).modulus();
    error *= multimod::bundle_or_prime(index).modulus();
  }
  system(22, 30) += error;
  EXPECT_EQ(hybrid.relations(system, 20, {}).pivot_cols.size(), 21);
}

TEST(Border, IsChosenForLargeInversesAndSystems) {
  RandomIntegers random(8);
  const IntegerMatrix a = random.matrix(240, 240, 24);
  const IntegerMatrix b = random.matrix(240, 70, 24);
  const RationalMatrix probe = random.matrix(240, 1, 64);
  Stages inverting;
  EXPECT_TRUE(naive_product(a, naive_product(inverse(a, {2, &inverting}), probe)) == probe);
  EXPECT_TRUE(inverting.expanded());

  const RationalMatrix short_probe = random.matrix(70, 1, 64);
  Stages solving;
  EXPECT_TRUE(naive_product(a, naive_product(solve(a, b, {2, &solving}), short_probe)) ==
              naive_product(b, short_probe));
  EXPECT_TRUE(solving.expanded());
}

}  // namespace
}  // namespace residua
