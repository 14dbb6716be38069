#include <gtest/gtest.h>

#include <algorithm>

#include "residua/modn/detail/limb_product.hpp"
#include "residua/modn/linalg.hpp"
#include "residua/multimod/digits.hpp"
#include "tests/modn/reference.hpp"

namespace residua::modn {
namespace {

std::vector<mpz_class> all_moduli() {
  std::vector<mpz_class> moduli = reference::composites();
  std::ranges::copy(reference::primes(), std::back_inserter(moduli));
  return moduli;
}

IntegerMatrix filled(std::size_t rows, std::size_t cols, const mpz_class& value) {
  IntegerMatrix a(rows, cols);
  std::ranges::fill(a, value);
  return a;
}

TEST(ModnProduct, AgreesWithTheSchoolbookForAnyIntegers) {
  test::RandomIntegers random(1);
  for (const mpz_class& n : all_moduli()) {
    const std::size_t bits = multimod::bit_length(n);
    // The larger size reaches the narrow words and the primes, and short entries go through Z.
    for (const auto& [side, length] :
         {std::pair{0, bits}, {3, bits + 70}, {9, bits / 3}, {33, bits}}) {
      const auto near = [&random, least = side] { return random.between(least, least + 2); };
      const IntegerMatrix a = random.matrix(near(), near(), length);
      const IntegerMatrix b = random.matrix(a.cols(), near(), length);
      EXPECT_EQ(multiply(ResidueRing(n), a, b), reference::product(a, b, n)) << n;
    }
  }
}

TEST(ModnProduct, IsExactForTheLargestSums) {
  constexpr std::size_t depth = 513;
  for (const mpz_class& n : all_moduli()) {
    const std::size_t side = multimod::bit_length(n) == 64 ? 72 : 32;
    // Some kernels take residues as they are, and others centre them.
    for (const mpz_class& entry : {mpz_class(n - 1), mpz_class(n / 2)}) {
      EXPECT_EQ(multiply(ResidueRing(n), filled(side, depth, entry), filled(depth, side, entry)),
                filled(side, side, depth * entry * entry % n))
          << n;
    }
  }
}

TEST(ModnProduct, AddsAndSubtractsByEitherMethod) {
  test::RandomIntegers random(2);
  for (const mpz_class& n : all_moduli()) {
    for (const std::size_t side : {2, 16, 100}) {
      // Residues of one limb go through primes only at a larger size.
      if (side == 100 && n != reference::power_of_two(64) - 1 && n != reference::power_of_two(50)) {
        continue;
      }
      const auto matrix = [&] { return random.matrix(side, side, multimod::bit_length(n)); };
      const IntegerMatrix a = matrix();
      const IntegerMatrix b = matrix();
      const IntegerMatrix c = matrix();
      IntegerMatrix sum = test::naive_product(a, b);
      std::ranges::transform(sum, c, sum.begin(), std::plus<mpz_class>());
      detail::LimbMatrix left = detail::residues_of(a, n, {});
      detail::LimbMatrix right = detail::residues_of(b, n, {});
      detail::LimbMatrix target = detail::residues_of(c, n, {});
      detail::LimbProduct product(n, side);
      product.update(left.view(), right.view(), target.view(), detail::Update::add, {});
      EXPECT_EQ(detail::integers_of(target.view(), {}), reference::residues(sum, n)) << n;
      product.update(left.view(), right.view(), target.view(), detail::Update::subtract, {});
      EXPECT_EQ(detail::integers_of(target.view(), {}), reference::residues(c, n)) << n;
    }
  }
}

TEST(ModnProduct, CutsALargeProductIntoBlocksOnThreads) {
  test::RandomIntegers random(3);
  const mpz_class n = reference::power_of_two(1200) - 3;
  const IntegerMatrix a = random.matrix(5, 6000, 1200);
  const IntegerMatrix b = random.matrix(6000, 5, 1200);
  EXPECT_EQ(multiply(ResidueRing(n), a, b, {2}), reference::product(a, b, n));
}

TEST(ModnProduct, TakesAModulusBeyondTheTableOfPrimes) {
  test::RandomIntegers random(4);
  const mpz_class n = reference::power_of_two(26000);
  const IntegerMatrix a = random.matrix(11, 11, 26000);
  EXPECT_EQ(multiply(ResidueRing(n), a, a), reference::product(a, a, n));
}

}  // namespace
}  // namespace residua::modn
