#include <gtest/gtest.h>

#include "experiments/workloads/eigen/checks.hpp"

namespace residua::test {
namespace {

using bench::verify_charpoly;
using bench::verify_eigenspaces;
using bench::verify_horner;

TEST(Verifiers, RejectAWrongCoefficient) {
  const IntegerMatrix a = {{0, 2}, {3, 4}};
  EXPECT_TRUE(verify_charpoly(a, {-6, -4, 1}));
  EXPECT_FALSE(verify_charpoly(a, {-6, -5, 1}));
  EXPECT_FALSE(verify_charpoly(a, {}));
}

TEST(Verifiers, RejectAnyWrongEntryOfAHornerSequence) {
  const bench::HornerInput input{{{1, 2}, {3, 4}}, {-2, -5, 1}, {1, 0}};
  IntegerMatrix sequence = {{1, 0}, {-4, 3}, {0, 0}};
  EXPECT_TRUE(verify_horner(input, sequence));
  for (mpz_class& entry : sequence) {
    ++entry;
    EXPECT_FALSE(verify_horner(input, sequence));
    --entry;
  }
  EXPECT_FALSE(verify_horner(input, {{1, 0}, {-4, 3}}));
}

TEST(Verifiers, RejectEachKindOfWrongEigenspace) {
  const IntegerMatrix a = {{2, 0, 0}, {0, 2, 0}, {0, 0, 5}};
  const Eigenvector first = {{1}, {}, {}};
  const Eigenvector second = {{}, {1}, {}};
  const Eigenspace five = {{-5, 1}, 1, {{{}, {}, {1}}}};
  const auto accepts = [&](std::size_t multiplicity, const std::vector<Eigenvector>& basis) {
    return verify_eigenspaces(a, {{{-2, 1}, multiplicity, basis}, five});
  };
  EXPECT_TRUE(accepts(2, {first, second}));
  EXPECT_FALSE(accepts(3, {first, second}));
  EXPECT_FALSE(accepts(2, {first}));
  EXPECT_FALSE(accepts(2, {first, first}));
  EXPECT_FALSE(accepts(2, {first, {{}, {2}, {}}}));
  EXPECT_FALSE(accepts(2, {first, {{}, {1}, {1}}}));
  EXPECT_FALSE(verify_eigenspaces(a, {five}));
  EXPECT_FALSE(verify_eigenspaces(a, {{{-2, 1}, 1, {first}}, {{-2, 1}, 1, {second}}, five}));
  // An eigenvector at both roots of x^2 - 1, which is not irreducible.
  EXPECT_FALSE(verify_eigenspaces({{0, 1}, {1, 0}}, {{{-1, 0, 1}, 1, {{{0, 1}, {1}}}}}));
}

}  // namespace
}  // namespace residua::test
