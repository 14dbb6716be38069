#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <numeric>

#include "residua/multimod/primes.hpp"
#include "tests/eigen/structures.hpp"

namespace residua::test {
namespace {

testing::AssertionResult recovers(const IntegerMatrix& a, const std::vector<Primary>& structure,
                                  int threads = 1) {
  const std::vector<Eigenspace> spaces = eigenspaces(a, {threads});
  if (spaces.size() != structure.size()) {
    return testing::AssertionFailure() << spaces.size() << " factors";
  }
  for (const auto& [factor, sizes] : structure) {
    const auto space = std::ranges::find(spaces, factor, &Eigenspace::factor);
    if (space == spaces.end() || space->geometric_multiplicity() != sizes.size() ||
        space->algebraic_multiplicity != std::reduce(sizes.begin(), sizes.end())) {
      return testing::AssertionFailure() << "a factor is missing or has other multiplicities";
    }
    if (auto result = is_independent_basis(a, *space); !result) {
      return result;
    }
  }
  return testing::AssertionSuccess();
}

RC_GTEST_PROP(Eigenspaces, RecoverHiddenJordanStructures, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::vector<Primary> structure =
      random_structure(random, random.between(1, 3), random.between(1, 2));
  const IntegerMatrix a = disguised(canonical_matrix(structure), random, random.between(0, 40));
  RC_ASSERT(recovers(a, structure, random.between(1, 2)));
}

RC_GTEST_PROP(Eigenspaces, OfRationalMatricesAreThoseOfTheirNumerators, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::vector<Primary> structure = random_structure(random, 2, 1);
  const RationalMatrix a(disguised(canonical_matrix(structure), random, 12), random.between(2, 60));
  std::size_t dimension = 0;
  for (const Eigenspace& space : eigenspaces(a)) {
    RC_ASSERT(is_independent_basis(a, space));
    dimension += space.geometric_multiplicity() * space.factor.degree();
  }
  RC_ASSERT(dimension == a.rows());
}

TEST(Eigenspaces, OfADenseMatrixDoNotDependOnTheThreads) {
  const RationalMatrix a = RandomIntegers(1).matrix(70, 70, 4);
  const std::vector<Eigenspace> spaces = eigenspaces(a, {2});
  ASSERT_EQ(spaces.size(), 1);
  EXPECT_TRUE(is_eigenvector(a, spaces[0].factor, spaces[0].basis.at(0)));
  EXPECT_EQ(spaces, eigenspaces(a));
}

TEST(Eigenspaces, AreFoundWhereEachUnitVectorHasJustOne) {
  std::vector<Primary> structure;
  for (int root = -15; root < 15; ++root) {
    structure.push_back({{-root, 1}, {1}});
  }
  EXPECT_TRUE(recovers(canonical_matrix(structure), structure));
}

TEST(Eigenspaces, SurviveAnUnluckyPrime) {
  const mpz_class p = multimod::prime(0).modulus();
  const IntegerMatrix a = {{0, -p, 0, 0}, {p, 0, 0, 0}, {0, 0, 0, -p}, {0, 0, p, 0}};
  EXPECT_TRUE(recovers(a, {{{p * p, 0, 1}, {1, 1}}}));
}

TEST(Eigenspaces, HandleHugeEigenvaluesAndLongChains) {
  RandomIntegers random(2);
  const mpz_class huge = mpz_class(3) << 900;
  const std::vector<Primary> structure = {{{huge, 1}, {2, 1}}, {{huge, 0, 1}, {1}}, {{0, 1}, {7}}};
  EXPECT_TRUE(recovers(disguised(canonical_matrix(structure), random, 30), structure));
}

TEST(Eigenspaces, ComeInThePromisedOrderAndForm) {
  const RationalMatrix a(
      IntegerMatrix{
          {0, -2, 0, 0, 0}, {2, 0, 0, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 0, -6, 0}, {0, 0, 0, 0, 1}},
      2);
  const std::vector<Eigenspace> expected = {
      {{3, 1}, 1, {{{}, {}, {}, {1}, {}}}},
      {{-1, 2}, 2, {{{}, {}, {1}, {}, {}}, {{}, {}, {}, {}, {1}}}},
      {{1, 0, 1}, 1, {{{0, 1}, {1}, {}, {}, {}}}}};
  EXPECT_EQ(eigenspaces(a), expected);
}

TEST(Eigenspaces, KeepAFactorThatSplitsModuloEveryPrime) {
  const IntegerPolynomial f = {1, 0, 0, 0, 1};
  EXPECT_TRUE(recovers(canonical_matrix({{f, {1}}}), {{f, {1}}}));
}

TEST(Eigenspaces, NeedASquareMatrix) {
  EXPECT_TRUE(eigenspaces(RationalMatrix()).empty());
  EXPECT_THROW(eigenspaces(IntegerMatrix(1, 2)), InvalidInput);
}

}  // namespace
}  // namespace residua::test
