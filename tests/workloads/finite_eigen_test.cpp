#include <gtest/gtest.h>

#include <string>

#include "experiments/workloads/finite_eigen/krylov_checks.hpp"
#include "experiments/workloads/finite_eigen/square_input.hpp"
#include "tests/workloads/expect_right.hpp"

namespace residua::bench {
namespace {

TEST(FinitePolynomialWorkloads, AllImplementationsAreRight) {
  for (const std::string& structure : similarity_structure_parameter().choices) {
    for (const std::string operation : {"charpoly", "minpoly"}) {
      const auto expect = [&](const std::string& family, const char* key, const char* value,
                              const Names& refusing) {
        expect_right(family + operation, {{"size", "11"}, {"structure", structure}, {key, value}},
                     refusing);
      };
      expect("modp-", "modulus", "2", {"fflas"});
      expect("modp-", "modulus", "251", operation == "minpoly" ? Names{"fflas"} : Names{});
      expect("modp-", "modulus", "65521", {});
      expect("modp-", "modulus", "4294967291", {});
      expect("modp-", "modulus", "9223372036854775783", {"fflas"});
      for (const char* bits : {"1", "2", "8", "64"}) {
        expect("gf2n-", "bits", bits, {});
      }
    }
  }
  expect_right("modp-charpoly", {{"size", "65"}, {"modulus", "65521"}, {"structure", "blocks"}});
}

/// Over two elements, the Jordan blocks of sizes 2 and 1 for the eigenvalue 1, and one of size 1
/// for 0. All answers but one are refused, among them every divisor and multiple of the right one.
TEST(FinitePolynomialChecks, AcceptOnlyTheRightAnswerOverTwoElements) {
  const ResidueMatrix a = {{1, 1, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 0}};
  const ModpSquareInput prime = {{.p = 2, .word_bits = 8}, a};
  const BinaryMatrix binary = {gf2n::default_polynomial(1), a};
  for (unsigned bits = 0; bits < 64; ++bits) {
    FieldCoefficients f;
    for (unsigned rest = bits; rest != 0; rest >>= 1) {
      f.push_back(rest & 1);
    }
    EXPECT_EQ(problems::modp_charpoly.verify(prime, f, 1), bits == 0b11110);
    EXPECT_EQ(problems::gf2n_charpoly.verify(binary, f, 1), bits == 0b11110);
    EXPECT_EQ(problems::modp_minpoly.verify(prime, f, 1), bits == 0b1010);
    EXPECT_EQ(problems::gf2n_minpoly.verify(binary, f, 1), bits == 0b1010);
  }
}

TEST(FinitePolynomialInputs, HaveTheirStructure) {
  const auto minimal_degree = [](const std::string& structure) {
    Random random(1);
    const ModpSquareInput input = modp_square_input(
        {{{"size", "24"}, {"modulus", "65521"}, {"word_bits", "16"}, {"structure", structure}}},
        random);
    return plain_minpoly(PlainField(input.p), input.entries).size() - 1;
  };
  EXPECT_EQ(minimal_degree("random"), 24U);
  EXPECT_EQ(minimal_degree("half-rank"), 13U);
  EXPECT_EQ(minimal_degree("blocks"), 8U);
  EXPECT_EQ(minimal_degree("nilpotent"), 6U);
  EXPECT_EQ(minimal_degree("identity"), 1U);
}

}  // namespace
}  // namespace residua::bench
