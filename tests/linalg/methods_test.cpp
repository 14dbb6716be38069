#include "residua/linalg/detail/methods.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "residua/linalg/detail/dixon/radix_matrix.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/primes.hpp"
#include "tests/support/integers.hpp"
#include "tests/support/primes.hpp"

namespace residua::detail {
namespace {

using test::RandomIntegers;

constexpr Method methods[] = {multimodular::method, fraction_free::method};

/// A product of some of the primes that the library picks first.
mpz_class unlucky_factor(RandomIntegers& random) {
  const std::size_t first = random.between(0, 3) / 2;
  return multimod::product(multimod::primes(first, random.between(1, 10))) * dixon::short_primes[0];
}

/// Of any rank, often sparse, and often of another rank or pivot order modulo the first primes.
IntegerMatrix awkward_matrix(RandomIntegers& random, std::size_t rows, std::size_t cols) {
  const std::size_t full = std::min(rows, cols);
  const std::size_t rank = random.between(0, 1) == 0 ? full : random.between(0, full);
  IntegerMatrix a = random.matrix_of_rank(rows, cols, rank, random.between(1, 70));
  const mpz_class factor = unlucky_factor(random);
  const std::size_t kind = random.between(0, 4);
  const std::size_t chosen_col = random.between(0, cols);
  for (std::size_t k = 0; k < a.size(); ++k) {
    mpz_class& entry = a.data()[k];
    if (kind == 0) {
      entry = random.between(0, 2) == 0 ? random.integer(2) : 0;
    } else if (kind == 1 && random.between(0, 5) == 0) {
      entry += factor;
    } else if (kind == 2 && k % cols == chosen_col) {
      entry *= factor;
    }
  }
  return a;
}

/// Throws unless normalised, as a RationalMatrix would hide that.
RationalMatrix checked(const Fraction& x) {
  RationalMatrix matrix(x.numerators, x.denominator);
  RC_ASSERT(matrix.denominator() == x.denominator);
  return matrix;
}

RC_GTEST_PROP(Methods, InverseAndDeterminantAgreeWithFractions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(0, 7);
  const IntegerMatrix a = awkward_matrix(random, size, size);
  const std::optional<RationalMatrix> expected = test::naive_inverse(a);
  for (const Method& method : methods) {
    RC_ASSERT(method.determinant(a, {}) == test::naive_determinant(a));
    try {
      const RationalMatrix found = checked(method.inverse(a, {}));
      RC_ASSERT(found == expected.value());
    } catch (const SingularMatrix& error) {
      RC_ASSERT(!expected.has_value() && error.rank() == test::naive_rank(a));
    }
  }
}

RC_GTEST_PROP(Methods, RelationsAreThoseOfTheFirstIndependentColumns, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 6);
  const IntegerMatrix a = awkward_matrix(random, rows, random.between(0, 7));
  const std::size_t first_wanted = random.between(0, a.cols());
  Indices pivots;
  Indices wanted;
  for (std::size_t j = 0; j < a.cols(); ++j) {
    if (test::naive_rank(IntegerMatrix(a.view().block(0, 0, rows, j + 1))) > pivots.size()) {
      pivots.push_back(j);
    } else if (j >= first_wanted) {
      wanted.push_back(j);
    }
  }
  for (const Method& method : methods) {
    const Relations found = method.relations(a, first_wanted, {});
    RC_ASSERT(found.pivot_cols == pivots);
    RC_ASSERT(test::naive_product(submatrix(a, first_indices(rows), pivots),
                                  checked(found.coefficients)) ==
              RationalMatrix(submatrix(a, first_indices(rows), wanted)));
  }
}

RC_GTEST_PROP(Methods, PseudoinversesMeetPenrosesConditions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t cols = random.between(0, 5);
  const IntegerMatrix a = awkward_matrix(random, random.between(cols, 7), cols);
  for (const Method& method : methods) {
    RC_ASSERT(test::is_pseudoinverse(a, checked(method.pseudoinverse(a, {}))));
  }
}

TEST(Methods, AgreeOnMatricesOfSeveralBlocks) {
  RandomIntegers random(1);
  for (std::size_t cols = 13; cols < 30; ++cols) {
    const std::size_t rows = random.between(0, 1) == 0 ? cols : random.between(cols, 30);
    const std::size_t rank = random.between(0, 1) == 0 ? cols : random.between(12, cols);
    const IntegerMatrix a = random.matrix_of_rank(rows, cols, rank, random.between(1, 4));
    const IntegerMatrix wide = test::transposed(a);
    const IntegerMatrix square(a.view().block(0, 0, cols, cols));
    EXPECT_EQ(multimodular::pseudoinverse(a, {}).matrix(),
              fraction_free::pseudoinverse(a, {}).matrix());
    EXPECT_EQ(multimodular::relations(wide, 0, {}).coefficients.matrix(),
              fraction_free::relations(wide, 0, {}).coefficients.matrix());
    EXPECT_EQ(multimodular::determinant(square, {}), fraction_free::determinant(square, {}));
  }
}

TEST(Methods, TheChooserPrefersPrimesButForFewOrUnevenLongEntries) {
  RandomIntegers random(1);
  const auto chosen = [](const IntegerMatrix& a) { return &choose_method(a, a.size()); };
  EXPECT_EQ(chosen(random.matrix(10, 10, 17)), &multimodular::method);
  EXPECT_EQ(chosen(random.matrix(20, 20, 3000)), &multimodular::method);
  EXPECT_EQ(chosen(random.matrix(2, 2, 30000)), &fraction_free::method);
  IntegerMatrix uneven = random.matrix(10, 10, 3);
  uneven(4, 4) = random.integer(100000);
  EXPECT_EQ(chosen(uneven), &fraction_free::method);
}

RC_GTEST_PROP(Methods, ProductsAgreeWithTheSchoolbook, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(0, 12);
  const std::size_t depth = random.between(0, 12);
  const std::size_t cols = random.between(0, 12);
  const IntegerMatrix a = random.matrix(rows, depth, random.between(0, 300));
  const IntegerMatrix b = random.matrix(depth, cols, random.between(0, 300));
  const IntegerMatrix expected = test::naive_product(a, b);
  RC_ASSERT(classical_product(a, b, {}) == expected);
  RC_ASSERT(multimodular_product(a, b, {}) == expected);
}

TEST(Methods, ProductsAtTheirBoundAreExact) {
  for (std::size_t bits = 18; bits < 75; ++bits) {
    IntegerMatrix a(2, 63);
    std::fill(a.begin(), a.end(), 1 - (mpz_class(1) << bits));
    const IntegerMatrix b = test::transposed(a);
    EXPECT_EQ(multimodular_product(a, b, {}), test::naive_product(a, b));
  }
}

TEST(Methods, AgreeOnEntriesThatNeedATreeOfPrimes) {
  RandomIntegers random(1);
  const IntegerMatrix a = random.matrix_of_rank(4, 3, 2, 8000);
  EXPECT_TRUE(multimodular::pseudoinverse(a, {2}).matrix() ==
              fraction_free::pseudoinverse(a, {2}).matrix());
  const IntegerMatrix square = random.matrix(4, 4, 15000);
  EXPECT_TRUE(multimodular::inverse(square, {2}).matrix() ==
              fraction_free::inverse(square, {2}).matrix());
}

}  // namespace
}  // namespace residua::detail
