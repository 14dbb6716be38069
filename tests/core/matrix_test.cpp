#include "residua/core/matrix.hpp"

#include <gtest/gtest.h>

#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua {
namespace {

TEST(Matrix, ViewsShowBlocksAndTransposes) {
  const Matrix<int> a{{1, 2, 3}, {4, 5, 6}};
  EXPECT_EQ(Matrix<int>(a.view().transposed()), (Matrix<int>{{1, 4}, {2, 5}, {3, 6}}));
  EXPECT_EQ(Matrix<int>(a.view().block(1, 1, 1, 2)), (Matrix<int>{{5, 6}}));
  EXPECT_EQ(a.view().col(2)[1], 6);
  EXPECT_EQ(a.view().row(1).slice(1, 2)[0], 5);
}

TEST(Matrix, RefusesRaggedRowsAndImpossibleSizes) {
  EXPECT_THROW((Matrix<int>{{1, 2}, {3}}), InvalidInput);
  EXPECT_THROW(Matrix<int>(std::size_t{1} << 32, std::size_t{1} << 32), InvalidInput);
}

TEST(RationalMatrix, IsNormalised) {
  const RationalMatrix a(IntegerMatrix{{2, -4}, {6, 0}}, -8);
  EXPECT_EQ(a.numerators(), (IntegerMatrix{{-1, 2}, {-3, 0}}));
  EXPECT_EQ(a.denominator(), 4);
  EXPECT_EQ(a.entry(0, 1), mpq_class(1, 2));
  EXPECT_EQ(RationalMatrix(IntegerMatrix(2, 2), 7).denominator(), 1);
  EXPECT_THROW(RationalMatrix(IntegerMatrix(1, 1), 0), InvalidInput);
}

TEST(RationalMatrix, TakesTheLeastCommonDenominator) {
  const Matrix<mpq_class> entries{{mpq_class(1, 6), mpq_class(2, 8)}};
  EXPECT_EQ(RationalMatrix::from_entries(entries), RationalMatrix(IntegerMatrix{{2, 3}}, 12));
}

TEST(Polynomial, DropsLeadingZeros) {
  EXPECT_EQ((IntegerPolynomial{1, 2, 0}).degree(), 1);
  EXPECT_TRUE((IntegerPolynomial{0, 0}).is_zero());
}

}  // namespace
}  // namespace residua
