#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <functional>

#include "residua/eigen/detail/krylov_sum.hpp"
#include "tests/eigen/structures.hpp"

namespace residua::test {
namespace {

/// Whether a has these blocks, whose factors are those of a's numerators.
testing::AssertionResult has_chains(const RationalMatrix& a, std::vector<Primary> structure,
                                    int threads = 1) {
  const std::vector<GeneralizedEigenspace> spaces = jordan_chains(a, {threads});
  if (spaces.size() != structure.size()) {
    return testing::AssertionFailure() << spaces.size() << " factors";
  }
  for (const GeneralizedEigenspace& space : spaces) {
    std::vector<mpz_class> monic = space.factor.coefficients();
    mpz_class scale = 1;
    for (std::size_t power = monic.size(); power-- > 0; scale *= a.denominator()) {
      monic[power] = monic[power] * scale / space.factor.leading();
    }
    const auto primary = std::ranges::find(structure, IntegerPolynomial(monic), &Primary::factor);
    if (primary == structure.end()) {
      return testing::AssertionFailure() << "a factor is wrong";
    }
    std::ranges::sort(primary->block_sizes, std::greater{});
    if (!std::ranges::equal(space.chains, primary->block_sizes, {}, &JordanChain::size)) {
      return testing::AssertionFailure() << "the chains have other lengths";
    }
    structure.erase(primary);
    if (auto result = are_independent_chains(a, space); !result) {
      return result;
    }
  }
  return testing::AssertionSuccess();
}

RC_GTEST_PROP(JordanChains, RecoverHiddenStructures, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t max_blocks = random.between(1, 3);
  const std::vector<Primary> structure = random_structure(random, max_blocks, 5 - max_blocks);
  const IntegerMatrix a = disguised(canonical_matrix(structure), random, random.between(0, 40));
  RC_ASSERT(has_chains(a, structure, random.between(1, 2)));
}

RC_GTEST_PROP(JordanChains, AreExactForFractions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::vector<Primary> structure = random_structure(random, 2, 2);
  const RationalMatrix a(disguised(canonical_matrix(structure), random, 12), 6);
  RC_PRE(a.denominator() == 6);
  RC_ASSERT(has_chains(a, structure));
}

RC_GTEST_PROP(JordanChains, OfASmallDiagonalisableMatrixAreItsEigenvectors, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  std::vector<Primary> structure = random_structure(random, 2, 1);
  structure.resize(std::min<std::size_t>(structure.size(), 2));
  const RationalMatrix a(disguised(canonical_matrix(structure), random, 12), random.between(1, 6));
  std::vector<GeneralizedEigenspace> expected;
  for (const Eigenspace& space : eigenspaces(a)) {
    expected.push_back({space.factor, {}});
    for (const Eigenvector& v : space.basis) {
      expected.back().chains.push_back({v});
    }
  }
  RC_ASSERT(jordan_chains(a) == expected);
}

TEST(JordanChains, OfAFactorOfHighDegreeDoNotDependOnTheThreads) {
  RandomIntegers random(1);
  const std::vector<Primary> structure = {{random_irreducible(random, 5), {3, 3, 1}},
                                          {random_irreducible(random, 7), {1}}};
  const IntegerMatrix a = disguised(canonical_matrix(structure), random, 60);
  EXPECT_TRUE(has_chains(a, structure));
  EXPECT_EQ(jordan_chains(a, {2}), jordan_chains(a));
}

TEST(JordanChains, HandleManyBlocksAndHugeEigenvalues) {
  RandomIntegers random(2);
  const mpz_class huge = mpz_class(3) << 300;
  const std::vector<std::vector<Primary>> structures = {
      {{{0, 1}, {9, 6, 6, 2, 1, 1}}},
      {{{-1, 1}, std::vector<std::size_t>(20, 1)}},
      {{{1, 0, 1}, {2, 2, 2, 2, 1}}},
      {{{huge, 1}, {2, 1}}, {{huge, 0, 1}, {2}}, {{0, 1}, {12}}}};
  for (const std::vector<Primary>& structure : structures) {
    EXPECT_TRUE(has_chains(canonical_matrix(structure), structure));
    EXPECT_TRUE(has_chains(disguised(canonical_matrix(structure), random, 30), structure));
  }
}

// The short blocks lie in the last columns, which a first try leaves out.
TEST(JordanChains, AreFoundWhereTheFirstColumnsMissAKernel) {
  RandomIntegers random(3);
  const std::vector<Primary> structure = {{random_irreducible(random, 9), {1}},
                                          {{-2, 0, 0, 1}, {2, 1, 1}}};
  EXPECT_TRUE(has_chains(canonical_matrix(structure), structure));
}

TEST(JordanChains, SurviveUnluckyPrimes) {
  const mpz_class p =
      mpz_class(detail::guessing_prime(0).modulus()) * detail::guessing_prime(1).modulus();
  // Modulo p a block falls apart, two eigenvalues meet, or a factor becomes a square.
  EXPECT_TRUE(has_chains(IntegerMatrix{{0, 1, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, p}, {0, 0, 0, 0}},
                         {{{0, 1}, {2, 2}}}));
  const std::vector<std::vector<Primary>> structures = {{{{-1, 1}, {2, 1}}, {{-1 - p, 1}, {1}}},
                                                        {{{p * p, 0, 1}, {2, 1}}},
                                                        {{{-1, 1}, {9}}, {{-1 - p, 1}, {9}}}};
  for (const std::vector<Primary>& structure : structures) {
    EXPECT_TRUE(has_chains(canonical_matrix(structure), structure));
  }
}

TEST(JordanChains, ComeInThePromisedOrderAndForm) {
  const RationalMatrix a(IntegerMatrix{{1, 0, 0, 0}, {0, 1, 3, 0}, {0, 0, 1, 0}, {0, 0, 0, -6}}, 2);
  const std::vector<GeneralizedEigenspace> expected = {
      {{3, 1}, {{{{}, {}, {}, {1}}}}},
      {{-1, 2}, {{{{}, {3}, {}, {}}, {{}, {}, {2}, {}}}, {{{1}, {}, {}, {}}}}}};
  EXPECT_EQ(jordan_chains(a), expected);
}

TEST(JordanChains, OfTrivialMatrices) {
  EXPECT_TRUE(jordan_chains(RationalMatrix()).empty());
  EXPECT_TRUE(has_chains(IntegerMatrix(3, 3), {{{0, 1}, {1, 1, 1}}}));
  EXPECT_THROW(jordan_chains(IntegerMatrix(1, 2)), InvalidInput);
}

}  // namespace
}  // namespace residua::test
