#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "residua/eigen/paper/eigenvectors.hpp"
#include "residua/eigen/paper/parallel_horner.hpp"
#include "tests/eigen/structures.hpp"

namespace residua::test {
namespace {

using detail::IntegerVector;
using paper::Blocks;
using paper::Exponents;

// Equation 14 with a_9, and steps 3 and 4 with sums from l_0: any other reading fails this.
RC_GTEST_PROP(Algorithm2, EqualsTheSequentialRuleForAnyBlocks, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 6);
  const IntegerMatrix a = random.matrix(size, size, 5);
  const IntegerMatrix row = random.matrix(1, size, 5);
  const IntegerVector u(row.begin(), row.end());
  Blocks blocks(random.between(1, 6));
  IntegerVector coefficients;
  for (std::size_t& length : blocks) {
    length = random.between(1, 7);
    for (std::size_t k = 0; k < length; ++k) {
      coefficients.push_back(random.integer(30));
    }
  }
  coefficients.emplace_back(3);
  const IntegerPolynomial f(coefficients);
  const Context context{static_cast<int>(random.between(1, 2))};
  RC_ASSERT(paper::parallel_horner(a, f, u, blocks, paper::block_powers(a, blocks, context),
                                   context) == detail::horner_sequence(a, f, u));
}

TEST(Algorithm2, CutsEvenlyOrWithAShortEnd) {
  EXPECT_EQ(paper::even_blocks(32, 4), Blocks({8, 8, 8, 8}));
  EXPECT_EQ(paper::even_blocks(10, 4), Blocks({3, 3, 2, 2}));
  EXPECT_EQ(paper::even_blocks(2, 5), Blocks({1, 1}));
  EXPECT_EQ(paper::tapered_blocks(64, 4), Blocks({21, 21, 11, 11}));
  EXPECT_THROW(paper::even_blocks(4, 0), InvalidInput);
}

TEST(Algorithm2, RefusesBlocksThatDoNotCoverTheSequence) {
  const IntegerMatrix a = {{2}};
  for (const Blocks& blocks : {Blocks{}, Blocks{1}, Blocks{2, 0}, Blocks{2, 1}}) {
    EXPECT_THROW(paper::parallel_horner(a, {1, 1, 1}, IntegerVector{1}, blocks, {}, {}),
                 InvalidInput);
  }
}

TEST(Algorithm2, Example2NeedsThe32ndPowerAndCosts71Products) {
  const IntegerMatrix a = {{2}};
  const Blocks blocks = paper::even_blocks(256, 8);
  Recorder recorder;
  const Context context{2, &recorder};
  const paper::Powers powers = paper::block_powers(a, blocks, context);
  EXPECT_EQ(powers, paper::Powers({{32, IntegerMatrix{{mpz_class(1) << 32}}}}));
  EXPECT_EQ(paper::modelled_products(256, 8), 71);

  paper::parallel_horner(a, IntegerPolynomial(IntegerVector(257, 1)), IntegerVector{1}, blocks,
                         powers, context);
  EXPECT_EQ(recorder.round_sizes, Blocks({8, 7}));
  // The example rounds the 31 products of each of the two parallel steps up to 32.
  EXPECT_EQ(recorder.counters["critical_products"], 31 + 7 + 31);
  EXPECT_TRUE(recorder.phases.contains("power"));
}

// e_0 is an eigenvector for 1, e_1 ends a chain of length 2 for 1, and e_2 has all three parts.
const IntegerMatrix defective = {{1, 1, 0}, {0, 1, 1}, {0, 0, 2}};
const std::vector<detail::Factor> defective_factors = {{{-1, 1}, 2}, {{-2, 1}, 1}};

TEST(PseudoAnnihilators, AreMinimalForAGoodProbeAndTooSmallForABadOne) {
  EXPECT_EQ(paper::pseudo_annihilators(defective, defective_factors, {5, 7, 11}),
            std::vector<Exponents>({{1, 0}, {2, 0}, {2, 1}}));
  EXPECT_EQ(paper::pseudo_annihilators(defective, defective_factors, {0, 0, 1}),
            std::vector<Exponents>({{0, 0}, {0, 0}, {0, 1}}));
}

TEST(Algorithm1, RecoversFromACandidateThatIsTooSmall) {
  for (const auto& [probe, recoveries] : {std::pair{IntegerVector{5, 7, 11}, 0}, {{0, 0, 1}, 1}}) {
    const auto candidates = paper::pseudo_annihilators(defective, defective_factors, probe);
    const auto checked = paper::eigenvector(defective, defective_factors, 1, candidates, 1, {});
    EXPECT_EQ(checked.vector, Eigenvector({{1}, {1}, {1}}));
    EXPECT_EQ(checked.recoveries, recoveries);
  }
}

RC_GTEST_PROP(Algorithm1, FindsAnEigenvectorFromEmptyCandidates, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::vector<Primary> structure = random_structure(random, 1, 2);
  const IntegerMatrix a = disguised(canonical_matrix(structure), random, random.between(0, 20));
  const std::vector<detail::Factor> factors = detail::factor(characteristic_of(structure));
  const std::vector<Exponents> empty(a.rows(), Exponents(factors.size()));
  const std::size_t target = random.between(0, factors.size() - 1);
  const auto checked = paper::eigenvector(a, factors, target, empty, random.between(1, 3), {});
  RC_ASSERT(is_eigenvector(a, factors[target].polynomial, checked.vector));
}

TEST(Algorithm1, GivesEveryEigenspaceUnlessAnEigenvalueIsRepeated) {
  RandomIntegers random(1);
  const IntegerMatrix dense = random.matrix(12, 12, 4);
  EXPECT_EQ(paper::simple_eigenspaces(dense, 3, {2}), eigenspaces(dense));

  const std::vector<Primary> structure = {{{4, 1}, {1}}, {{1, 0, 1}, {1}}, {{-2, 0, 0, 1}, {1}}};
  const IntegerMatrix split = disguised(canonical_matrix(structure), random, 10);
  const std::vector<Eigenspace> spaces = paper::simple_eigenspaces(split, 1, {});
  ASSERT_EQ(spaces.size(), 3);
  for (const Eigenspace& space : spaces) {
    EXPECT_TRUE(is_eigenvector(split, space.factor, space.basis.at(0)));
  }
  EXPECT_THROW(paper::simple_eigenspaces(defective, 1, {}), InvalidInput);
}

}  // namespace
}  // namespace residua::test
