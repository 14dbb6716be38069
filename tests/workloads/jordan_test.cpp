#include <gtest/gtest.h>

#include <algorithm>

#include "experiments/harness/point.hpp"
#include "experiments/workloads/eigen/checks.hpp"
#include "residua/workloads.hpp"
#include "tests/workloads/expect_right.hpp"

namespace residua::bench {
namespace {

Point jordan_point(const std::map<std::string, std::string>& values) {
  return checked_point(find_workload("jordan"), {values});
}

TEST(Baselines, AgreeOnTheMinimalPolynomial) {
  expect_right("minpoly", {{"size", "9"}, {"digits", "2"}});
  expect_right("minpoly", {{"size", "12"}, {"digits", "1"}, {"blocks", "2+1"}, {"degree", "3"}});
  expect_right("minpoly", {{"size", "7"}, {"digits", "1"}, {"blocks", "3+2x2"}});
}

TEST(BlockMatrix, IsDenseAndHasTheBlocksAskedFor) {
  const std::map<std::string, std::string> values = {
      {"size", "25"}, {"digits", "1"}, {"blocks", "3+2x1"}, {"degree", "4"}};
  expect_right("jordan", values);
  Random random(1);
  const IntegerMatrix a = problems::jordan.generate(jordan_point(values), random);
  EXPECT_LT(std::ranges::count(a, 0), std::ssize(a) / 20);
  const std::vector<GeneralizedEigenspace> spaces = jordan_chains(a);
  const auto repeated = std::ranges::find_if(spaces, [](auto& s) { return s.chains.size() > 1; });
  ASSERT_NE(repeated, spaces.end());
  EXPECT_EQ(repeated->factor.degree(), 4);
  EXPECT_TRUE(std::ranges::equal(repeated->chains, std::vector<std::size_t>{3, 1, 1}, {},
                                 &JordanChain::size));
}

TEST(BlockMatrix, RefusesBlocksThatMakeNoSense) {
  for (const char* blocks : {"0", "2+", "x2", "2x", "2x2x2", "-1", "1,1", "7", "4x2", "99999999"}) {
    EXPECT_THROW(jordan_point({{"size", "6"}, {"digits", "1"}, {"blocks", blocks}}), InvalidInput)
        << blocks;
  }
  EXPECT_THROW(jordan_point({{"size", "6"}, {"digits", "1"}, {"degree", "2"}}), InvalidInput);
  EXPECT_THROW(jordan_point({{"size", "6"}, {"structure", "sparse"}, {"blocks", "2"}}),
               InvalidInput);
}

TEST(Verifiers, RejectAPolynomialThatIsNotTheMinimalOne) {
  const IntegerMatrix a = {{2, 0, 0}, {0, 2, 0}, {0, 0, 5}};
  EXPECT_TRUE(verify_minpoly(a, {10, -7, 1}));
  EXPECT_FALSE(verify_minpoly(a, {-20, 24, -9, 1}));
  EXPECT_FALSE(verify_minpoly(a, {-2, 1}));
  EXPECT_FALSE(verify_minpoly(a, {11, -7, 1}));
  EXPECT_FALSE(verify_minpoly(a, {20, -14, 2}));
  EXPECT_FALSE(verify_minpoly(a, {}));
}

TEST(Verifiers, RejectEachKindOfWrongChain) {
  const IntegerMatrix a = {{2, 1, 0}, {0, 2, 0}, {0, 0, 2}};
  const IntegerPolynomial f = {-2, 1};
  const Eigenvector first = {{1}, {}, {}};
  const Eigenvector second = {{}, {1}, {}};
  const Eigenvector third = {{}, {}, {1}};
  const auto accepts = [&](const std::vector<JordanChain>& chains) {
    return verify_jordan_chains(a, {{f, chains}});
  };
  EXPECT_TRUE(accepts({{first, second}, {third}}));
  EXPECT_FALSE(accepts({{third}, {first, second}}));
  EXPECT_FALSE(accepts({{second, first}, {third}}));
  EXPECT_FALSE(accepts({{first, {{}, {2}, {}}}, {third}}));
  EXPECT_FALSE(accepts({{first, second}}));
  EXPECT_FALSE(accepts({{first, second}, {first}}));
  EXPECT_FALSE(accepts({{first, second}, {third}, {}}));
  EXPECT_FALSE(accepts({{Eigenvector(3), first, second}}));
  EXPECT_FALSE(verify_jordan_chains(a, {{f, {{first, second}}}, {f, {{first}}}}));
  // An eigenvector at both roots of x^2 - 1, which is not irreducible.
  EXPECT_FALSE(verify_jordan_chains({{0, 1}, {1, 0}}, {{{-1, 0, 1}, {{{{0, 1}, {1}}}}}}));
}

}  // namespace
}  // namespace residua::bench
