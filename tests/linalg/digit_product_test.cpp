#include "residua/linalg/detail/digit_product.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "residua/linalg/detail/product.hpp"
#include "residua/multimod/bounds.hpp"
#include "tests/support/integers.hpp"

namespace residua::detail {
namespace {

IntegerMatrix product_by_digits(const IntegerMatrix& a, const IntegerMatrix& b, int threads = 1) {
  const DigitPlan plan = plan_digits(multimod::max_bits(a), multimod::max_bits(b), a.cols());
  return digit_product(a, b, plan, {threads});
}

RC_GTEST_PROP(DigitProduct, AgreesWithTheSchoolbook, (std::uint64_t seed)) {
  test::RandomIntegers random(seed);
  const auto bits = [&] { return random.between(0, std::size_t{8} << random.between(0, 5)); };
  const std::size_t rows = random.between(0, 60);
  const std::size_t depth = random.between(0, 9);
  const std::size_t cols = random.between(0, 35);
  const IntegerMatrix a = random.matrix(rows, depth, bits());
  const IntegerMatrix b = random.matrix(depth, cols, bits());
  const IntegerMatrix expected = test::naive_product(a, b);
  RC_ASSERT(product_by_digits(a, b, 1 + static_cast<int>(seed % 2)) == expected);
  RC_ASSERT(integer_product(a, b) == expected);
}

TEST(DigitProduct, IsExactAtItsBounds) {
  for (const std::size_t depth : {1, 2, 3, 64, 65}) {
    for (std::size_t left_bits = 0; left_bits < 70; ++left_bits) {
      for (std::size_t right_bits = 0; right_bits < 70; ++right_bits) {
        const mpz_class left = (mpz_class(1) << left_bits) - 1;
        const mpz_class right = ((mpz_class(1) << right_bits) - 1) * (depth % 2 == 0 ? 1 : -1);
        IntegerMatrix a(1, depth);
        IntegerMatrix b(depth, 1);
        std::ranges::fill(a, left);
        std::ranges::fill(b, right);
        ASSERT_EQ(product_by_digits(a, b)(0, 0), left * right * depth);
      }
    }
  }
}

TEST(DigitProduct, TakesTheMostDigitsWithEveryBitSet) {
  const std::size_t bits = most_product_digits * plan_digits(1000, 1000, 2).digit_bits;
  const mpz_class entry = (mpz_class(1) << bits) - 1;
  const IntegerMatrix a = {{entry, entry}, {-entry, -entry}};
  const IntegerMatrix b = {{entry}, {entry}};
  EXPECT_TRUE(product_by_digits(a, b) == test::naive_product(a, b));
}

TEST(DigitProduct, GivesOrdinaryIntegers) {
  const IntegerMatrix a = {{3, 0}, {0, -5}};
  IntegerMatrix square = product_by_digits(a, a);
  for (mpz_class& entry : square) {
    entry = ((entry + 1) << 1000) >> 1000;
  }
  EXPECT_EQ(square, (IntegerMatrix{{10, 1}, {1, 26}}));
}

}  // namespace
}  // namespace residua::detail
