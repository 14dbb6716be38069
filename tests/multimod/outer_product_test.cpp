#include "residua/multimod/outer_product.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <vector>

#include "residua/multimod/bounds.hpp"
#include "residua/multimod/fourier_layout.hpp"
#include "tests/support/integers.hpp"

namespace residua::multimod {
namespace {

bool agrees_with_gmp(const IntegerMatrix& values, const mpz_class& factor,
                     const IntegerMatrix& column, const IntegerMatrix& row,
                     const mpz_class& modulus, int threads = 1) {
  IntegerMatrix sums = values;
  add_outer_product(sums.view(), max_bits(values), factor, column, row, modulus, {threads});
  for (std::size_t i = 0; i < sums.rows(); ++i) {
    for (std::size_t j = 0; j < sums.cols(); ++j) {
      const mpz_class expected = factor * values(i, j) + column(i, 0) * row(0, j);
      if ((sums(i, j) - expected) % modulus != 0 || 100 * abs(sums(i, j)) >= 51 * modulus) {
        return false;
      }
    }
  }
  return true;
}

RC_GTEST_PROP(OuterProduct, AgreesWithGmpAtAnyLengths, (std::uint64_t seed)) {
  test::RandomIntegers random(seed);
  const auto length = [&] { return random.between(0, std::size_t{1} << random.between(1, 13)); };
  const std::size_t rows = random.between(0, 11);
  const std::size_t cols = random.between(0, 11);
  const IntegerMatrix values = random.matrix(rows, cols, length());
  const mpz_class factor = random.integer(length());
  const IntegerMatrix column = random.matrix(rows, 1, length());
  const IntegerMatrix row = random.matrix(1, cols, length());
  const mpz_class modulus = abs(random.integer(length())) + 1;
  RC_ASSERT(agrees_with_gmp(values, factor, column, row, modulus, seed % 2 == 0 ? 1 : 3));
}

/// An integer of `bits` bits whose digits in the radix 2^digit_bits are all about a half of it.
mpz_class with_largest_digits(std::size_t bits, int digit_bits) {
  mpz_class value = mpz_class(1) << (bits - 1);
  for (std::size_t first = 0; first + digit_bits < bits; first += digit_bits) {
    value += ((mpz_class(1) << (digit_bits - 1)) - 1) << first;
  }
  return value;
}

TEST(OuterProduct, IsExactWhenAllDigitsAreAtTheirBound) {
  for (std::size_t bits = 100; bits < 300000; bits = bits * 3 / 2) {
    const int digit_bits = FourierLayout(bits + 2, bits, bits).plan().digit_bits;
    const mpz_class x = with_largest_digits(bits, digit_bits);
    const IntegerMatrix values = {{x, -x}};
    EXPECT_TRUE(
        agrees_with_gmp(values, x, {{x}}, values, with_largest_digits(bits + 2, digit_bits)))
        << bits;
  }
}

TEST(OuterProduct, TakesTermsThatAreHalfTheModulus) {
  for (const std::size_t bits : {1, 63, 64, 168, 169, 2000}) {
    const mpz_class half = mpz_class(1) << (bits - 1);
    const IntegerMatrix values = {{0, 1, half - 1}, {-1, half, -half}};
    EXPECT_TRUE(agrees_with_gmp(values, half, {{half}, {-half}}, {{1, 3, half + 1}}, 2 * half))
        << bits;
  }
}

}  // namespace
}  // namespace residua::multimod
