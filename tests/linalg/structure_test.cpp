#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "residua/linalg/detail/clearing.hpp"
#include "residua/linalg/detail/schur_determinant.hpp"
#include "residua/linalg/detail/singletons.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/multimod/bounds.hpp"
#include "tests/support/integers.hpp"

namespace residua::detail {
namespace {

using test::RandomIntegers;

Indices shuffled_indices(RandomIntegers& random, std::size_t count) {
  Indices order = first_indices(count);
  for (std::size_t i = 1; i < count; ++i) {
    std::swap(order[i], order[random.between(0, i)]);
  }
  return order;
}

/// Triangular but for one block on the diagonal, which may be singular. Its lines are shuffled.
IntegerMatrix nearly_triangular(RandomIntegers& random, std::size_t size, std::size_t block) {
  const std::size_t first = random.between(0, size - block);
  const std::size_t bits = random.between(0, 1) == 0 ? 2 : random.between(1, 200);
  IntegerMatrix a = random.matrix(size, size, bits);
  for (std::size_t i = 0; i < size; ++i) {
    a(i, i) += a(i, i) == 0 ? 1 : 0;
    for (std::size_t j = i + 1; j < size; ++j) {
      a(i, j) *= i >= first && j < first + block ? 1 : 0;
    }
  }
  const Indices rows = shuffled_indices(random, size);
  return submatrix(a, rows, shuffled_indices(random, size));
}

RC_GTEST_PROP(Singletons, LeaveTheCoreAndGiveTheSameAnswers, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(0, 8);
  const std::size_t block = random.between(0, size);
  const IntegerMatrix a = nearly_triangular(random, size, block);
  const Singletons singletons = find_singletons(a);
  const mpq_class expected = test::naive_determinant(a);
  RC_ASSERT(expected == 0 || singletons.count >= size - block);
  const mpq_class by_core =
      product_of(a, singletons) * test::naive_determinant(core_of(a, singletons));
  RC_ASSERT(by_core == expected);
  RC_ASSERT(determinant(a) == expected);
  RC_ASSERT(rank(a) == test::naive_rank(a));

  const IntegerMatrix b = random.matrix(size, random.between(0, 1) == 0 ? 1 : 35, 2);
  std::optional<multimod::Fraction> x = solve_by_substitution(a, singletons, &b, {2});
  RC_ASSERT(x.has_value() == (expected != 0));
  if (x) {
    RC_ASSERT(std::move(*x).matrix() == test::naive_solve(a, b));
    RC_ASSERT(inverse(a) == test::naive_inverse(a));
    RC_ASSERT(solve_by_substitution(a, singletons, nullptr, {}).value().matrix() == inverse(a));
  } else {
    RC_ASSERT_THROWS_AS(inverse(a), SingularMatrix);
  }
}

RC_GTEST_PROP(Singletons, CountTowardsTheRankOfAnyShape, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 12);
  IntegerMatrix a(rows, random.between(0, 12));
  for (mpz_class& entry : a) {
    entry = random.between(0, 3) == 0 ? random.integer(2) : 0;
  }
  RC_ASSERT(rank(a) == test::naive_rank(a));
}

TEST(Singletons, LargeDenseMatricesAreSolvedByWhicheverMethod) {
  RandomIntegers random(3);
  for (const std::size_t block : {0, 30}) {
    const IntegerMatrix a = nearly_triangular(random, 70, block);
    for (const std::size_t sides : {1, 40}) {
      const RationalMatrix b = random.matrix(70, sides, 8);
      EXPECT_TRUE(test::naive_product(a, solve(a, b)) == b);
    }
  }
  IntegerMatrix unit = IntegerMatrix::identity(70);
  for (std::size_t k = 0; k < unit.size(); ++k) {
    unit.data()[k] += k % 70 < k / 70 ? random.integer(20) : 0;
  }
  EXPECT_TRUE(test::naive_product(unit, inverse(unit)) ==
              RationalMatrix(IntegerMatrix::identity(70)));
}

TEST(Singletons, ADiagonalMatrixIsInvertedOverTheLeastDenominator) {
  IntegerMatrix a(200, 200);
  IntegerMatrix numerators(200, 200);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const int entry = (1 + static_cast<int>(i) / 34) * (i % 2 == 0 ? 1 : -1);
    a(i, i) = entry;
    numerators(i, i) = 60 / entry;
  }
  EXPECT_TRUE(inverse(a, {2}) == RationalMatrix(numerators, 60));
}

/// Entries of 3 bits, times a fraction for each row, for each column, or for both.
RationalMatrix scaled_matrix(RandomIntegers& random, std::size_t rows, std::size_t cols) {
  const auto factors = [&](std::size_t count) {
    Factors result(count, 1);
    for (std::size_t k = 0, used = count * random.between(0, 1); k < used; ++k) {
      result[k] = mpq_class(random.between(1, 1000)) / random.between(1, 1000000);
    }
    return result;
  };
  const Factors of_rows = factors(rows);
  const Factors of_cols = factors(cols);
  Matrix<mpq_class> entries(rows, cols);
  for (std::size_t k = 0; k < entries.size(); ++k) {
    entries.data()[k] = of_rows[k / cols] * random.integer(3) * of_cols[k % cols];
  }
  return RationalMatrix::from_entries(entries);
}

RC_GTEST_PROP(Clearing, KeepsTheEntriesAndTheAnswers, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(0, 7);
  const RationalMatrix a = scaled_matrix(random, size, size);
  const Cleared parts = clear_denominators(a.numerators(), a.denominator());
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) {
      const mpq_class entry = parts.row_factors[i] * parts.integers(i, j) * parts.col_factors[j];
      RC_ASSERT(entry == a.entry(i, j));
    }
  }
  const RationalMatrix b = scaled_matrix(random, size, 2);
  RC_ASSERT(multiply(a, b) == test::naive_product(a, b));
  RC_ASSERT(determinant(a) == test::naive_determinant(a));
  if (const std::optional<RationalMatrix> expected = test::naive_inverse(a)) {
    RC_ASSERT(inverse(a) == *expected);
    RC_ASSERT(solve(a, b) == test::naive_product(*expected, b));
  }
}

TEST(Clearing, LeavesTheSidesOfATallSystemShort) {
  RandomIntegers random(2);
  const IntegerMatrix rows = random.matrix(60, 3, 8);
  IntegerMatrix a = rows;
  for (std::size_t k = 0; k < a.size(); ++k) {
    a.data()[k] *= (mpz_class(1) << 60) + k / 3;
  }
  const RationalMatrix x = random.matrix(3, 1, 8);
  EXPECT_TRUE(solve(RationalMatrix(a, 1009), test::naive_product(RationalMatrix(a, 1009), x)) == x);

  Cleared parts = clear_denominators(a, 1009);
  multimod::Fraction sides = {random.matrix(60, 1, 8)};
  move_row_factors(parts, sides, {});
  EXPECT_EQ(sides.denominator, 1);
  EXPECT_LE(multimod::max_bits(sides.numerators), 18);
}

TEST(Clearing, GoesByColumnsWhereThatIsShorter) {
  RandomIntegers random(1);
  Matrix<mpq_class> entries(20, 20);
  for (std::size_t k = 0; k < entries.size(); ++k) {
    entries.data()[k] = mpq_class(1) / (1000001 + 4 * (k % 20) + 2 * random.between(0, 1));
  }
  const RationalMatrix a = RationalMatrix::from_entries(entries);
  EXPECT_LE(multimod::max_bits(clear_denominators(a.numerators(), a.denominator()).integers), 20);
}

TEST(Clearing, MultipliesEntriesThatEachHaveTheirOwnDenominator) {
  RandomIntegers random(1);
  const auto fractions = [&](std::size_t rows, std::size_t cols) {
    Matrix<mpq_class> entries(rows, cols);
    for (mpq_class& entry : entries) {
      entry = mpq_class(random.integer(2)) / random.between(1, 1 << 30);
    }
    return RationalMatrix::from_entries(entries);
  };
  const RationalMatrix a = fractions(13, 5);
  const RationalMatrix b = fractions(5, 11);
  EXPECT_TRUE(multiply(a, b, {2}) == test::naive_product(a, b));
}

/// The matrix 1 / (i + 2 j + 1).
RationalMatrix cauchy_matrix(std::size_t size) {
  Matrix<mpq_class> entries(size, size);
  for (std::size_t k = 0; k < entries.size(); ++k) {
    entries.data()[k] = mpq_class(1, k / size + 2 * (k % size) + 1);
  }
  return RationalMatrix::from_entries(entries);
}

TEST(SchurDeterminant, AgreesWithCauchysFormula) {
  constexpr std::size_t size = 81;
  mpz_class differences = 1;
  mpz_class sums = 1;
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) {
      differences *= j < i ? 2 * (i - j) * (i - j) : 1;
      sums *= i + 2 * j + 1;
    }
  }
  const RationalMatrix a = cauchy_matrix(size);
  EXPECT_TRUE(determinant(a) == mpq_class(differences) / sums);
  EXPECT_TRUE(schur_determinant(a.numerators(), {}).has_value());
}

TEST(SchurDeterminant, IsRightOrDeclinesWhereOnlyTheCornersCancel) {
  constexpr std::size_t size = 64;
  const IntegerMatrix cauchy = cauchy_matrix(size).numerators();
  for (const std::size_t copy : {20, 50}) {
    IntegerMatrix a = cauchy;
    for (std::size_t j = 0; j < size; ++j) {
      a(copy, j) = a(10, j);
    }
    EXPECT_EQ(schur_determinant(a, {}).value_or(0), 0);
  }
  EXPECT_FALSE(schur_determinant(RandomIntegers(1).matrix(size, size, 100), {}).has_value());
}

}  // namespace
}  // namespace residua::detail
