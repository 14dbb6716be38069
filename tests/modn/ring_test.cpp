#include "residua/modn/ring.hpp"

#include <gmock/gmock.h>

#include "tests/modn/reference.hpp"

namespace residua::modn {
namespace {

using testing::StrEq;
using testing::ThrowsMessage;

TEST(ResidueRing, TellsPrimesFromComposites) {
  for (const mpz_class& p : reference::primes()) {
    EXPECT_TRUE(ResidueRing(p).is_field()) << p;
  }
  for (const mpz_class& n : reference::composites()) {
    EXPECT_FALSE(ResidueRing(n).is_field()) << n;
  }
  // A strong pseudoprime to the first 13 prime bases.
  EXPECT_FALSE(ResidueRing(mpz_class("3317044064679887385961981")).is_field());
}

TEST(ResidueRing, RefusesAModulusBelowTwo) {
  for (const int n : {1, 0, -7}) {
    EXPECT_THROW(ResidueRing{n}, InvalidInput);
  }
}

TEST(ResidueRing, NamesTheOperationAndTheModulus) {
  EXPECT_THAT(
      [] { ResidueRing(26).require_field("the rank"); },
      ThrowsMessage<InvalidInput>(StrEq("the rank needs a prime modulus, and 26 is composite")));
  EXPECT_THAT(
      [] { ResidueRing(reference::power_of_two(256)).require_field("this"); },
      ThrowsMessage<InvalidInput>(StrEq("this needs a prime modulus, and "
                                        "1157920892...3129639936 (78 digits) is composite")));
}

}  // namespace
}  // namespace residua::modn
