#include "residua/linalg/detail/word_elimination.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <bit>

#include "residua/linalg/linalg.hpp"
#include "tests/support/integers.hpp"

namespace residua::detail {
namespace {

using test::RandomIntegers;

/// Of any rank, often sparse, and often with minors that are multiples of a high power of 2.
IntegerMatrix even_matrix(RandomIntegers& random, std::size_t rows, std::size_t cols) {
  const std::size_t full = std::min(rows, cols);
  const std::size_t rank = random.between(0, 2) > 0 ? full : random.between(0, full);
  IntegerMatrix a = random.matrix_of_rank(rows, cols, rank, random.between(1, 40));
  const std::size_t kind = random.between(0, 3);
  for (std::size_t k = 0; k < a.size(); ++k) {
    mpz_class& entry = a.data()[k];
    if (kind == 0) {
      entry = random.between(0, 2) == 0 ? random.integer(3) : 0;
    } else if (kind == 1) {
      entry = random.integer(2) << random.between(0, 70);
    } else if (kind == 2 && k % cols == 1) {
      entry <<= 64;
    }
  }
  return a;
}

RC_GTEST_PROP(WordElimination, IsRightOrDeclines, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(0, 7);
  const IntegerMatrix a = even_matrix(random, size, size);
  const IntegerMatrix b = random.matrix(size, random.between(0, 3), random.between(0, 130));
  const mpq_class expected = test::naive_determinant(a);
  if (const std::optional<mpz_class> found = word_determinant(a)) {
    RC_ASSERT(*found == expected);
  }
  if (std::optional<multimod::Fraction> found = word_solve(a, &b)) {
    RC_ASSERT(expected != 0 && std::move(*found).matrix() == test::naive_solve(a, b));
  }
  if (std::optional<multimod::Fraction> found = word_solve(a, nullptr)) {
    RC_ASSERT(std::move(*found).matrix() == test::naive_inverse(a));
  }
}

RC_GTEST_PROP(WordElimination, ProvesOnlyTheTrueRank, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 7);
  const IntegerMatrix a = even_matrix(random, rows, random.between(0, 7));
  const std::size_t expected = test::naive_rank(a);
  RC_ASSERT(word_rank(a).value_or(expected) == expected);
  RC_ASSERT(word_rank_bound(a) <= expected);
  for (std::size_t bound = 0; bound < expected; ++bound) {
    RC_ASSERT(!word_proves_rank(a, bound));
  }
  RC_ASSERT(rank(a) == expected);
}

TEST(WordElimination, ReachesHadamardsBoundAtEveryLength) {
  constexpr std::size_t size = 4;
  for (std::size_t bits = 0; bits < 158; ++bits) {
    for (const int offset : {0, 1}) {
      IntegerMatrix a(size, size);
      for (std::size_t k = 0; k < a.size(); ++k) {
        const int sign = std::popcount(k / size & k % size) % 2 == 0 ? 1 : -1;
        a.data()[k] = sign * ((mpz_class(1 + (k < size ? 7 : 0)) << bits) - offset);
      }
      ASSERT_EQ(determinant(a), test::naive_determinant(a));
      ASSERT_TRUE(bits > 60 || word_determinant(a).has_value());
    }
  }
}

TEST(WordElimination, IsNotMisledByADeterminantThatWrapsAround) {
  const mpz_class half = mpz_class(1) << 32;
  const IntegerMatrix a = {{half, 1}, {-1, half}};
  EXPECT_EQ(word_solve(a, nullptr).value().matrix(), test::naive_inverse(a));
  const IntegerMatrix b = {{half, 0}, {0, half}};
  EXPECT_EQ(word_rank_bound(b), 1);
  EXPECT_FALSE(word_proves_rank(b, 1));
}

TEST(WordElimination, IsNotMisledByNumeratorsThatWrapAround) {
  // The determinant is 1, and the corner of the inverse, x^2, passes every length up to two words.
  for (std::size_t bits = 1; bits < 62; ++bits) {
    for (const int offset : {-1, 0, 1}) {
      const mpz_class x = (mpz_class(1) << bits) + offset;
      const IntegerMatrix a = {{1, x, 0}, {0, 1, x}, {0, 0, 1}};
      ASSERT_EQ(word_solve(a, nullptr).value().matrix(), test::naive_inverse(a));
    }
  }
}

TEST(WordElimination, TakesLargerSparseMatrices) {
  RandomIntegers random(1);
  IntegerMatrix a(48, 48);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    a(i, random.between(0, 47)) = -1;
    a(i, (5 * i + 1) % 48) = random.between(2, 5);
  }
  EXPECT_EQ(word_solve(a, nullptr).value().matrix(), test::naive_inverse(a));
  EXPECT_EQ(word_determinant(a).value(), test::naive_determinant(a));
}

}  // namespace
}  // namespace residua::detail
