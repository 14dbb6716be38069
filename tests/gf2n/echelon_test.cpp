#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "residua/gf2n/elimination.hpp"
#include "tests/gf2n/reference.hpp"
#include "tests/support/naive_echelon.hpp"

namespace residua::gf2n {
namespace {

using test::converted;
using test::Elements;
using test::RandomElements;

void expect_as_naive(const test::NaiveField& naive_field, const Elements& a) {
  const test::NaiveEchelon<std::uint64_t> naive(
      a,
      [&](std::uint64_t z, std::uint64_t x, std::uint64_t y) {
        return z ^ naive_field.multiply(x, y);
      },
      [&](std::uint64_t x) { return naive_field.power(x, naive_field.largest() - 1); });
  SCOPED_TRACE(testing::Message() << a.rows() << " by " << a.cols() << " over "
                                  << to_string(naive_field.polynomial));
  const BinaryField<std::uint64_t> wide(naive_field.polynomial);
  EXPECT_TRUE(reduced_echelon_form(wide, a, {3}) == naive.form);
  EXPECT_TRUE(nullspace(wide, a) == naive.basis);
  if (naive_field.polynomial.degree <= 8) {
    const BinaryField<std::uint8_t> narrow(naive_field.polynomial);
    const Matrix<std::uint8_t> bytes = converted<std::uint8_t>(a);
    EXPECT_TRUE(converted<std::uint64_t>(reduced_echelon_form(narrow, bytes)) == naive.form);
    EXPECT_TRUE(converted<std::uint64_t>(nullspace(narrow, bytes, {3})) == naive.basis);
  }
}

TEST(BinaryEchelon, MatchesSchoolbookOnAnyShapeAndRank) {
  for (const int bits : {1, 2, 5, 8, 13, 16, 24, 32, 47, 64}) {
    RandomElements random(bits, bits);
    for (const std::size_t most : {4, 12, 30, bits <= 8 ? 100 : 45}) {
      const std::size_t rows = random.between(1, most);
      expect_as_naive(random.field(), random.awkward_matrix(rows, random.between(1, 2 * most)));
    }
  }
}

TEST(BinaryEchelon, FindsPivotsInAnyWordOfBits) {
  RandomElements random(1, 1);
  for (int round = 0; round < 8; ++round) {
    const std::size_t rows = random.between(60, 200);
    Elements a = random.matrix(rows, random.between(60, 330));
    for (std::size_t i = 0; round % 2 == 0 && i < a.rows(); ++i) {
      std::fill_n(&a(i, 0), random.between(0, a.cols()), 0);
    }
    expect_as_naive(random.field(), a);
  }
}

TEST(BinaryEchelon, TakesEmptyZeroAndNonsingularMatrices) {
  for (const int bits : {1, 8, 64}) {
    RandomElements random(2, bits);
    for (const std::size_t rows : {0, 1, 70}) {
      for (const std::size_t cols : {0, 1, 70}) {
        expect_as_naive(random.field(), Elements(rows, cols));
      }
    }
    expect_as_naive(random.field(), random.nonsingular(bits == 1 ? 70 : 20));
  }
}

}  // namespace
}  // namespace residua::gf2n
