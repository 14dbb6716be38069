#include "residua/linalg/linalg.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "residua/linalg/detail/kernel_basis.hpp"
#include "tests/support/integers.hpp"

namespace residua {
namespace {

using test::RandomIntegers;

/// Of any rank. Most of the time its rows have different denominators.
RationalMatrix rational_matrix(RandomIntegers& random, std::size_t rows, std::size_t cols) {
  const std::size_t full = std::min(rows, cols);
  const std::size_t rank = random.between(0, 1) == 0 ? full : random.between(0, full);
  const IntegerMatrix a = random.matrix_of_rank(rows, cols, rank, random.between(1, 30));
  const std::size_t largest = random.between(0, 3) == 0 ? 1 : 60;
  Matrix<mpq_class> entries(rows, cols);
  for (std::size_t i = 0; i < rows; ++i) {
    const mpq_class factor = mpq_class(random.between(1, 6)) / random.between(1, largest);
    for (std::size_t j = 0; j < cols; ++j) {
      entries(i, j) = a(i, j) * factor;
    }
  }
  return RationalMatrix::from_entries(entries);
}

RC_GTEST_PROP(Linalg, SquareMatricesAgreeWithFractions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(0, 8);
  const RationalMatrix a = rational_matrix(random, size, size);
  RC_ASSERT(determinant(a) == test::naive_determinant(a));
  if (const std::optional<RationalMatrix> expected = test::naive_inverse(a)) {
    RC_ASSERT(inverse(a) == *expected);
  } else {
    RC_ASSERT_THROWS_AS(inverse(a), SingularMatrix);
  }
}

RC_GTEST_PROP(Linalg, SystemsAgreeWithFractions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 9);
  const std::size_t sides = random.between(0, 3);
  const RationalMatrix a = rational_matrix(random, rows, random.between(0, 9));
  const RationalMatrix x = rational_matrix(random, a.cols(), sides);
  const RationalMatrix consistent = multiply(a, x);
  RC_ASSERT(consistent == test::naive_product(a, x));
  for (const RationalMatrix& b : {consistent, rational_matrix(random, rows, sides)}) {
    if (const std::optional<RationalMatrix> expected = test::naive_solve(a, b)) {
      RC_ASSERT(solve(a, b) == *expected);
    } else {
      RC_ASSERT_THROWS_AS(solve(a, b), NoSolution);
    }
  }
}

RC_GTEST_PROP(Linalg, AnyShapeHasARankAndAPseudoinverse, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 8);
  const RationalMatrix a = rational_matrix(random, rows, random.between(0, 8));
  RC_ASSERT(rank(a) == test::naive_rank(a));
  const RationalMatrix x = pseudoinverse(a);
  RC_ASSERT(test::is_pseudoinverse(a, x));
  RC_ASSERT(x == RationalMatrix(x.numerators(), x.denominator()));
}

RC_GTEST_PROP(Linalg, AKernelBasisSpansTheKernel, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 9);
  const IntegerMatrix a = rational_matrix(random, rows, random.between(0, 9)).numerators();
  const std::vector<detail::IntegerVector> vectors = detail::kernel_basis(a);
  IntegerMatrix basis(a.cols(), vectors.size());
  for (std::size_t j = 0; j < basis.cols(); ++j) {
    RC_ASSERT(vectors[j].size() == a.cols());
    for (std::size_t i = 0; i < basis.rows(); ++i) {
      basis(i, j) = vectors[j][i];
    }
  }
  RC_ASSERT(basis.cols() == a.cols() - test::naive_rank(a));
  RC_ASSERT(test::naive_rank(basis) == basis.cols());
  RC_ASSERT(test::naive_product(a, basis) == IntegerMatrix(rows, basis.cols()));
}

TEST(Linalg, EmptyAndZeroMatricesHaveAnswers) {
  const IntegerMatrix none(0, 0);
  EXPECT_EQ(inverse(none), RationalMatrix(none));
  EXPECT_EQ(determinant(none), 1);
  for (const auto& [rows, cols] : {std::pair{0, 4}, {4, 0}, {20, 30}, {30, 20}}) {
    const IntegerMatrix zero(rows, cols);
    EXPECT_EQ(rank(zero), 0);
    EXPECT_EQ(pseudoinverse(zero), RationalMatrix(IntegerMatrix(cols, rows)));
    EXPECT_EQ(solve(zero, IntegerMatrix(rows, 2)), RationalMatrix(IntegerMatrix(cols, 2)));
    EXPECT_EQ(multiply(zero, IntegerMatrix(cols, 3)), RationalMatrix(IntegerMatrix(rows, 3)));
  }
}

TEST(Linalg, ShapesThatDoNotFitAreRefused) {
  const IntegerMatrix a(2, 3);
  EXPECT_THROW(inverse(a), InvalidInput);
  EXPECT_THROW(determinant(a), InvalidInput);
  EXPECT_THROW(multiply(a, a), InvalidInput);
  EXPECT_THROW(solve(a, IntegerMatrix(3, 1)), InvalidInput);
}

}  // namespace
}  // namespace residua
