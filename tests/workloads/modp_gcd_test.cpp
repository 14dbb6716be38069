#include "residua/workloads.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "tests/workloads/expect_right.hpp"

namespace residua::bench {
namespace {

/// The baselines find the GCD themselves, so they also confirm that the planted one is the
/// greatest.
TEST(ModpGcd, EveryBaselineFindsThePlantedDivisor) {
  for (const char* modulus : {"2", "3", "257", "1125899906842597", "9223372036854775783"}) {
    expect_right("modp-gcd", {{"degree", "7"}, {"gcd_degree", "7"}, {"modulus", modulus}});
    if (std::string(modulus).size() <= 3) {
      expect_right("modp-gcd", {{"degree", "40"}, {"gcd_degree", "0"}, {"modulus", modulus}});
    }
    expect_right(
        "modp-gcd",
        {{"degree", "12"}, {"other_degree", "31"}, {"gcd_degree", "5"}, {"modulus", modulus}});
  }
}

TEST(ModpGcd, VerifierRejectsAllButTheMonicGreatestDivisor) {
  Random random(1);
  const Point point = {
      {{"degree", "9"}, {"gcd_degree", "3"}, {"modulus", "3"}, {"word_bits", "8"}}};
  const ModpGcdInput input = problems::modp_gcd.generate(point, random);
  ASSERT_EQ(input.u.size(), 10U);
  ASSERT_EQ(input.v.size(), 10U);
  ASSERT_EQ(input.gcd.size(), 4U);
  EXPECT_TRUE(problems::modp_gcd.verify(input, input.gcd, 1));
  ResidueVector doubled = input.gcd;
  for (std::uint64_t& coefficient : doubled) {
    coefficient = 2 * coefficient % 3;
  }
  for (const ResidueVector& wrong : {ResidueVector{1}, ResidueVector{}, doubled, input.u}) {
    EXPECT_FALSE(problems::modp_gcd.verify(input, wrong, 1));
  }
}

}  // namespace
}  // namespace residua::bench
