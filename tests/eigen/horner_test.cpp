#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "residua/eigen/detail/digit_vector.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"
#include "tests/support/integers.hpp"

namespace residua::test {
namespace {

using detail::IntegerVector;

IntegerVector random_vector(RandomIntegers& random, std::size_t size, std::size_t bits) {
  const IntegerMatrix row = random.matrix(1, size, bits);
  return {row.begin(), row.end()};
}

/// Compares the digit kernels with schoolbook products, step by step.
bool steps_agree(const IntegerMatrix& a, const IntegerVector& seed,
                 const IntegerVector& coefficients, int threads) {
  const auto digits = detail::DigitMatrix::pack(a, 100, threads);
  detail::DigitVector x(digits.value(), seed, threads);
  IntegerMatrix expected(a.rows(), 1);
  IntegerVector found(a.rows());
  for (const mpz_class& coefficient : coefficients) {
    expected = naive_product(a, IntegerMatrix(expected.view().block(0, 0, a.cols(), 1)));
    for (std::size_t i = 0; i < seed.size(); ++i) {
      expected(i, 0) += coefficient * seed[i];
    }
    x.step(coefficient, found);
    if (!std::equal(found.begin(), found.end(), expected.begin())) {
      return false;
    }
  }
  return true;
}

RC_GTEST_PROP(DigitVector, AgreesWithSchoolbookProducts, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 70);
  const IntegerMatrix a = random.matrix(size + random.between(0, 3), size, random.between(0, 70));
  RC_ASSERT(steps_agree(a, random_vector(random, size, random.between(0, 200)),
                        random_vector(random, 4, random.between(1, 200)), random.between(1, 2)));
}

// Equal entries and digits of the greatest magnitude bring the sums to their bound.
TEST(DigitVector, DoesNotOverflow) {
  for (std::size_t entry_bits = 1; entry_bits <= 34; ++entry_bits) {
    for (const int sign : {-1, 1}) {
      IntegerMatrix a(33, 33);
      std::fill(a.begin(), a.end(), sign * ((mpz_class(1) << entry_bits) - 1));
      const int bits = detail::DigitMatrix::pack(a, 100, 1).value().bits();
      mpz_class extreme;
      for (int digit = 0; digit < 9; ++digit) {
        extreme = (extreme << bits) - (1 << (bits - 1));
      }
      EXPECT_TRUE(steps_agree(a, IntegerVector(33, extreme), {1, 1, 0}, 1)) << entry_bits;
    }
  }
}

TEST(DigitMatrix, RefusesLongEntries) {
  const IntegerMatrix a = {{mpz_class(1) << 100}};
  EXPECT_FALSE(detail::DigitMatrix::pack(a, 4, 1).has_value());
}

TEST(MatrixHorner, GivesEquation11) {
  const IntegerMatrix a = {{1, 2}, {3, 4}};
  EXPECT_EQ(detail::horner_sequence(a, {-2, -5, 1}, IntegerVector{1, 0}),
            IntegerMatrix({{1, 0}, {-4, 3}, {0, 0}}));
}

// Equal entries bring the sums to their bound, as they pass one word and then two.
TEST(MatrixHorner, LeavesWordsBeforeTheyOverflow) {
  for (std::size_t bits = 1; bits < 130; ++bits) {
    for (const int entry : {1, -1, 1023}) {
      IntegerMatrix a(15, 15);
      std::fill(a.begin(), a.end(), entry);
      const mpz_class most = (mpz_class(1) << bits) - 1;
      const IntegerPolynomial f = {most, -most, most};
      const IntegerVector seed(15, bits % 2 == 0 ? 1 : -3);
      EXPECT_EQ(detail::MatrixHorner(a, 1).sequence(f, seed, 1),
                detail::horner_sequence(a, f, seed));
    }
  }
}

RC_GTEST_PROP(MatrixHorner, AgreesWithGmpOnShortEntries, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 40);
  const IntegerMatrix a = random.matrix(size, size, random.between(0, 48));
  IntegerVector coefficients = random_vector(random, random.between(1, 6), random.between(1, 100));
  coefficients.back() = 1;
  const IntegerPolynomial f(coefficients);
  const IntegerVector start = random_vector(random, size, random.between(0, 40));
  const detail::MatrixHorner horner(a, 1);
  RC_ASSERT(horner.sequence(f, start, 1) == detail::horner_sequence(a, f, start));
  RC_ASSERT(horner.value(f, start, 1) == detail::horner_value(a, f, start));
}

TEST(MatrixHorner, AgreesWithGmpOnEitherSideOfItsThresholds) {
  RandomIntegers random(1);
  for (const auto& [size, bits] : {std::pair{3, 4}, {40, 4}, {40, 30}, {12, 2000}, {150, 4}}) {
    const IntegerMatrix a = random.matrix(size, size, bits);
    const IntegerPolynomial f(random_vector(random, 6, 900));
    const IntegerVector seed = random_vector(random, size, 10);
    const IntegerMatrix expected = detail::horner_sequence(a, f, seed);
    const detail::MatrixHorner horner(a, 2);
    EXPECT_EQ(horner.sequence(f, seed, 2), expected);
    EXPECT_TRUE(std::ranges::equal(horner.value(f, seed, 2), detail::row_of(expected, 5)));
  }
}

}  // namespace
}  // namespace residua::test
