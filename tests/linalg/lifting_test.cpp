#include "residua/linalg/detail/lifting.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cfenv>
#include <cmath>

#include "residua/linalg/detail/determinant_bound.hpp"
#include "residua/linalg/detail/dixon/packed_matrix.hpp"
#include "residua/linalg/detail/dixon/radix_matrix.hpp"
#include "residua/linalg/detail/dixon/system.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "tests/support/integers.hpp"

namespace residua::detail {
namespace {

using test::RandomIntegers;

/// The product of the first `count` primes that lifting tries.
mpz_class short_primes_product(std::size_t count) {
  mpz_class product = 1;
  for (std::size_t k = 0; k < count; ++k) {
    product *= dixon::short_primes[k];
  }
  return product;
}

mpz_class first_prime_power(std::size_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), dixon::short_primes[0], exponent);
  return power;
}

/// Lifts at any size, with the first prime that is lucky. The columns of `a` must be independent.
std::optional<Fraction> lift(const IntegerMatrix& a, const IntegerMatrix& b, int threads) {
  for (std::size_t k = 0;; ++k) {
    const dixon::System system(a, multimod::max_bits(a), a.cols(), dixon::short_field(k),
                               {threads});
    if (system.profile().rank == a.cols()) {
      std::optional<Fraction> x = system.solve(b, system.crude_minor_bits());
      if (x) {
        x->numerators = place_rows(std::move(x->numerators), system.profile().cols, a.cols());
      }
      return x;
    }
    RC_PRE(k + 1 < dixon::short_primes.size());
  }
}

/// Throws unless the answer is normalised, as a RationalMatrix would hide that.
std::optional<RationalMatrix> lifted(const IntegerMatrix& a, const IntegerMatrix& b,
                                     int threads = 1) {
  const std::optional<Fraction> x = lift(a, b, threads);
  if (!x) {
    return std::nullopt;
  }
  RationalMatrix matrix(x->numerators, x->denominator);
  RC_ASSERT(matrix.denominator() == x->denominator);
  return matrix;
}

void scale_col(IntegerMatrix& a, std::size_t col, const mpz_class& factor) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    a(i, col) *= factor;
  }
}

TEST(Lifting, ProductsOfTheLargestDigitsAreExact) {
  constexpr std::int16_t largest = simd::max_lifting_prime / 2;
  for (const std::size_t cols : {1, 31, 32, 33, 1001}) {
    for (const std::size_t rows : {1, 17, 40, 100}) {
      dixon::PackedMatrix a(rows, cols);
      const auto sign = [](std::size_t row) { return row % 3 == 0 ? 1 : -1; };
      for (std::size_t i = 0; i < rows; ++i) {
        a.set_row(i, [&](std::size_t /*col*/) { return sign(i) * largest; });
      }
      Matrix<std::int16_t> vectors(3, dixon::padded_rows(cols));
      std::ranges::fill(vectors, largest);
      Matrix<double> sums(3, dixon::padded_rows(rows));
      a.multiply_add(vectors, sums, 1);
      for (std::size_t k = 0; k < 3 * rows; ++k) {
        EXPECT_EQ(sums(k % 3, k / 3), 1.0 * sign(k / 3) * cols * largest * largest);
      }
    }
  }
}

TEST(Lifting, DigitsAreBalancedAtEveryLength) {
  for (std::size_t bits = 1; bits < 200; ++bits) {
    const mpz_class top = (mpz_class(1) << bits) - 1;
    const mpz_class half = first_prime_power(bits / 14) / 2;
    const IntegerMatrix a = {{top, -top, half, -half, half + 1, -half - 1, 0}};
    const dixon::RadixMatrix digits(a, bits, dixon::short_field(0), 1);
    for (std::size_t j = 0; j < a.cols(); ++j) {
      mpz_class value;
      for (std::size_t position = dixon::digits_for_bits(bits); position-- > 0;) {
        EXPECT_LE(std::abs(digits.plane(position)(0, j)), dixon::short_primes[0] / 2);
        value = value * dixon::short_primes[0] + digits.plane(position)(0, j);
      }
      EXPECT_EQ(value, a(0, j));
    }
  }
}

RC_GTEST_PROP(Lifting, SolvesOrRefutes, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t order = random.between(1, 9);
  const std::size_t rows = order + random.between(0, 2);
  const std::size_t sides = random.between(0, 5) == 0 ? 19 : random.between(1, 3);
  const std::size_t bits = random.between(1, 80);
  const IntegerMatrix system = random.between(0, 1) == 0
                                   ? random.matrix(rows, order + sides, bits)
                                   : random.matrix_of_rank(rows, order + sides, order, bits);
  IntegerMatrix a(system.view().block(0, 0, rows, order));
  IntegerMatrix b(system.view().block(0, order, rows, sides));
  RC_PRE(test::naive_rank(a) == order);
  scale_col(a, 0, short_primes_product(random.between(0, 1) * random.between(1, 2)));
  scale_col(b, 0, random.integer(random.between(0, 2) * 100));
  RC_ASSERT(lifted(a, b, static_cast<int>(random.between(1, 3))) == test::naive_solve(a, b));
}

TEST(Lifting, IsNotMisledByFractionsThatLookShort) {
  for (std::size_t exponent = 1; exponent < 30; ++exponent) {
    const mpz_class power = first_prime_power(exponent);
    const IntegerMatrix b = {{1}, {6}};
    for (const IntegerMatrix& a : {IntegerMatrix{{power - 1, 0}, {0, 1 - power}},
                                   IntegerMatrix{{power + 1, power}, {-power, 1}}}) {
      EXPECT_EQ(lifted(a, b), test::naive_solve(a, b));
    }
    EXPECT_EQ(lifted({{1}}, {{power + 1}}), RationalMatrix(IntegerMatrix{{power + 1}}));
    EXPECT_EQ(lifted({{1}, {1}}, {{1}, {power + 1}}), std::nullopt);
  }
}

TEST(Lifting, ColumnsMayHaveUnrelatedDenominators) {
  RandomIntegers random(1);
  IntegerMatrix a(12, 12);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    a(i, (5 * i + 1) % 12) = abs(random.integer(30 * i)) + 1;
  }
  EXPECT_EQ(lifted(a, IntegerMatrix::identity(12)), test::naive_inverse(a));
}

TEST(Lifting, ThreadsShareALargeSystem) {
  RandomIntegers random(2);
  const IntegerMatrix a = random.matrix(551, 551, 14);
  const IntegerMatrix x = random.matrix(551, 3, 200);
  EXPECT_TRUE(lifted(a, test::naive_product(a, x), 3) == RationalMatrix(x));
  EXPECT_EQ(determinant_bits(a, 3), determinant_bits(a, 1));
}

TEST(Lifting, ASquareSystemIsLiftedInPlaceOrDeclined) {
  RandomIntegers random(6);
  IntegerMatrix a = random.matrix(75, 75, 5);
  a(0, 0) = 0;
  for (const std::size_t bits : {0, 3, 140}) {
    const IntegerMatrix b = random.matrix(75, 2, bits);
    EXPECT_TRUE(test::naive_product(a, lift_square_system(a, b, {}).value().matrix()) ==
                RationalMatrix(b));
  }
  EXPECT_FALSE(lift_square_system(a, IntegerMatrix(75, 0), {}).has_value());
  scale_col(a, 7, dixon::short_primes[0]);
  EXPECT_FALSE(lift_square_system(a, random.matrix(75, 1, 3), {}).has_value());
}

TEST(Lifting, OneLongEntryIsLeftToThePrimes) {
  IntegerMatrix a = RandomIntegers(7).matrix(200, 200, 3);
  EXPECT_TRUE(lifting_wins(a, 200, multimod::max_bits(a)));
  a(3, 4) = mpz_class(1) << 299;
  EXPECT_FALSE(lifting_wins(a, 200, multimod::max_bits(a)));
}

TEST(Lifting, RelationsAndDeterminantsSurviveUnluckyPrimes) {
  RandomIntegers random(3);
  for (std::size_t trial = 0; trial < 16; ++trial) {
    const std::size_t size = 52 + trial;
    const std::size_t rank = trial < 8 ? size : random.between(1, size - 1);
    IntegerMatrix a = random.matrix_of_rank(size, size, rank, 1);
    a(0, 0) *= trial % 8 < 4 ? 0 : 1;
    scale_col(a, random.between(0, rank - 1), short_primes_product(trial % 4));
    EXPECT_EQ(multimodular::determinant(a, {}), fraction_free::determinant(a, {}));
    const Relations found = multimodular::relations(a, 0, {});
    Relations expected = fraction_free::relations(a, 0, {});
    EXPECT_EQ(found.pivot_cols, expected.pivot_cols);
    EXPECT_TRUE(found.coefficients.numerators == expected.coefficients.numerators);
    EXPECT_EQ(found.coefficients.denominator, expected.coefficients.denominator);
  }
}

TEST(Lifting, DeterminantsMayHaveManyInvariantFactors) {
  RandomIntegers random(4);
  for (const std::size_t doubled : {0, 11, 12, 13, 14, 15, 64}) {
    IntegerMatrix a = random.matrix(64, 64, 3);
    for (std::size_t j = 0; j < doubled; ++j) {
      scale_col(a, j, 2);
    }
    EXPECT_EQ(multimodular::determinant(a, {}), fraction_free::determinant(a, {}));
  }
  EXPECT_EQ(multimodular::determinant(IntegerMatrix(64, 64), {}), 0);
}

double true_determinant_bits(const IntegerMatrix& a) {
  long exponent = 0;
  const double leading = mpz_get_d_2exp(&exponent, fraction_free::determinant(a, {}).get_mpz_t());
  return std::log2(std::abs(leading)) + static_cast<double>(exponent);
}

RC_GTEST_PROP(Lifting, TheDeterminantBoundHoldsForNearlyParallelRows, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 19);
  IntegerMatrix a = random.matrix(size, size, random.between(0, 30));
  const IntegerMatrix common = random.matrix(1, size, random.between(0, 100));
  for (std::size_t k = 0; k < a.size(); ++k) {
    a.data()[k] += common(0, k % size);
  }
  RC_ASSERT(determinant_bits(a, 1) >= true_determinant_bits(a));
}

TEST(Lifting, TheDeterminantBoundIsTightForRandomMatrices) {
  for (const std::size_t bits : {2, 63, 64, 200}) {
    const IntegerMatrix a = RandomIntegers(bits).matrix(27, 27, bits);
    EXPECT_NEAR(determinant_bits(a, 1), true_determinant_bits(a) + 0.5, 0.5);
  }
}

TEST(Lifting, TheRoundingModeDoesNotMatter) {
  RandomIntegers random(5);
  const IntegerMatrix a = random.matrix(20, 20, 40);
  const IntegerMatrix b = random.matrix(20, 2, 40);
  const std::optional<RationalMatrix> expected = lifted(a, b);
  const double bits = true_determinant_bits(a);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    EXPECT_TRUE(lifted(a, b) == expected);
    EXPECT_GE(determinant_bits(a, 1), bits);
    std::fesetround(FE_TONEAREST);
  }
}

}  // namespace
}  // namespace residua::detail
