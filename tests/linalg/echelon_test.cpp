#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>

#include "residua/linalg/detail/dixon/radix_matrix.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/multimod/primes.hpp"
#include "tests/support/integers.hpp"
#include "tests/support/naive_echelon.hpp"

namespace residua {
namespace {

using test::RandomIntegers;

void expect_as_naive(const RationalMatrix& a) {
  Matrix<mpq_class> entries(a.rows(), a.cols());
  for (std::size_t k = 0; k < entries.size(); ++k) {
    entries.data()[k] = a.entry(k / a.cols(), k % a.cols());
  }
  const test::NaiveEchelon<mpq_class> naive(
      entries,
      [](const mpq_class& z, const mpq_class& x, const mpq_class& y) -> mpq_class {
        return z - x * y;
      },
      [](const mpq_class& x) -> mpq_class { return 1 / x; });
  EXPECT_EQ(reduced_echelon_form(a), RationalMatrix::from_entries(naive.form)) << a;
  EXPECT_EQ(nullspace(a), RationalMatrix::from_entries(naive.basis)) << a;
}

/// A product of factors with many zeros, so that pivots are found anywhere.
IntegerMatrix awkward_matrix(RandomIntegers& random, std::size_t rows, std::size_t cols,
                             std::size_t bits) {
  const auto factor = [&](std::size_t height, std::size_t width) {
    IntegerMatrix a = random.matrix(height, width, bits);
    const std::size_t one_in = random.between(1, 4);
    for (mpz_class& entry : a) {
      entry *= random.between(1, one_in) == 1 ? 1 : 0;
    }
    return a;
  };
  const std::size_t inner = random.between(0, std::min(rows, cols) + 2);
  const IntegerMatrix left = factor(rows, inner);
  return test::naive_product(left, factor(inner, cols));
}

/// A reduced echelon form without zero rows, with its pivots in random columns.
IntegerMatrix random_form(RandomIntegers& random, std::size_t rank, std::size_t cols) {
  IntegerMatrix form(rank, cols);
  std::size_t found = 0;
  for (std::size_t j = 0; j < cols; ++j) {
    if (random.between(1, cols - j) <= rank - found) {
      form(found++, j) = 1;
      continue;
    }
    for (std::size_t i = 0; i < found; ++i) {
      form(i, j) = random.integer(6);
    }
  }
  return form;
}

/// For matrices that would take the reference too long: a has the row space of `form`.
void expect_form(const IntegerMatrix& a, const IntegerMatrix& form, const Context& context = {}) {
  IntegerMatrix padded(a.rows(), a.cols());
  std::ranges::copy(form, padded.begin());
  EXPECT_EQ(reduced_echelon_form(a, context), RationalMatrix(padded));
  const RationalMatrix basis = nullspace(a, context);
  ASSERT_EQ(basis.cols(), form.cols() - form.rows());
  EXPECT_EQ(test::naive_product(form, basis.numerators()),
            IntegerMatrix(form.rows(), basis.cols()));
}

TEST(Echelon, HasTheDocumentedForm) {
  const IntegerMatrix a = {{0, 2, 1, 3}, {0, 4, 2, 7}, {0, 6, 3, 10}};
  EXPECT_EQ(reduced_echelon_form(a), RationalMatrix({{0, 2, 1, 0}, {0, 0, 0, 2}, {0, 0, 0, 0}}, 2));
  EXPECT_EQ(nullspace(a), RationalMatrix({{2, 0}, {0, -1}, {0, 2}, {0, 0}}, 2));
  EXPECT_EQ(nullspace(IntegerMatrix{{1, 2}, {3, 4}}), RationalMatrix(IntegerMatrix(2, 0)));
}

TEST(Echelon, TakesEmptyAndZeroMatrices) {
  for (const std::size_t rows : {0, 1, 3, 70}) {
    for (const std::size_t cols : {0, 1, 4, 40, 80}) {
      const IntegerMatrix zeros(rows, cols);
      EXPECT_EQ(reduced_echelon_form(zeros), RationalMatrix(zeros));
      EXPECT_EQ(nullspace(zeros), RationalMatrix(IntegerMatrix::identity(cols)));
    }
  }
}

TEST(Echelon, AgreesWithFractionsOnAnyShapeAndRank) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    RandomIntegers random(seed);
    const std::size_t lengths[] = {1, 3, 20, 150, 700};
    const std::size_t most = seed % 5 < 3 ? 12 : 6;
    const std::size_t rows = random.between(1, most);
    expect_as_naive(awkward_matrix(random, rows, random.between(1, most), lengths[seed % 5]));
  }
}

TEST(Echelon, UndoesTheFactorsOfRowsAndColumns) {
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    RandomIntegers random(seed);
    const std::size_t rows = random.between(1, 16);
    const IntegerMatrix a = awkward_matrix(random, rows, random.between(1, 16), 3);
    const auto factor = [&]() -> mpq_class {
      return mpq_class(random.between(1, 1000)) / random.between(1, 1000);
    };
    Matrix<mpq_class> entries(a.rows(), a.cols());
    std::ranges::copy(a, entries.begin());
    for (const MatrixView<mpq_class> lines : {entries.view(), entries.view().transposed()}) {
      for (std::size_t i = 0; i < lines.rows(); ++i) {
        const mpq_class of_line = factor();
        for (std::size_t j = 0; j < lines.cols(); ++j) {
          lines(i, j) *= of_line;
        }
      }
    }
    expect_as_naive(RationalMatrix::from_entries(entries));
  }
}

TEST(Echelon, FindsPivotsThatVanishModuloTheFirstPrimes) {
  mpz_class unlucky = mpz_class(1) << 64;
  for (std::size_t k = 0; k < detail::dixon::short_primes.size(); ++k) {
    unlucky *= detail::dixon::short_primes[k];
    unlucky *= multimod::prime(k).modulus();
  }
  for (const mpz_class& pivot : {mpz_class(detail::dixon::short_primes[0]), unlucky}) {
    expect_as_naive(IntegerMatrix{{pivot, 1, 0}, {0, 0, 1}});
    expect_as_naive(IntegerMatrix{{1, 1, 2}, {1, pivot + 1, 3}});
    expect_as_naive(IntegerMatrix{{1, 1}, {1, pivot + 1}, {2, 2}});
    // Modulo those primes, the rank falls.
    for (const std::size_t rank : {5, 40}) {
      RandomIntegers random(rank);
      const IntegerMatrix form = random_form(random, rank, rank + 2);
      IntegerMatrix left = random.matrix_of_rank(rank + 1, rank, rank, 3);
      for (std::size_t i = 0; i < left.rows(); ++i) {
        left(i, 2) = left(i, 2) * pivot + left(i, 1);
      }
      expect_form(test::naive_product(left, form), form);
    }
    // Modulo those primes, the first two columns are equal, so a pivot moves to the right.
    RandomIntegers random(1);
    IntegerMatrix a = random.matrix(20, 22, 2);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      a(i, 1) = a(i, 1) * pivot + a(i, 0);
    }
    expect_as_naive(a);
  }
}

TEST(Echelon, NoticesARowThatOnlySeemsDependent) {
  // The entries are too long for elimination on words, and the rows too many for primes.
  RandomIntegers random(1);
  IntegerMatrix a = random.matrix_of_rank(80, 4, 2, 400);
  a(79, 3) += detail::dixon::short_primes[0];
  expect_as_naive(a);
}

TEST(Echelon, RecoversTheFormOfLargeMatricesOnAnyThreads) {
  const std::size_t shapes[][3] = {{70, 72, 70}, {70, 70, 70}, {66, 66, 60},
                                   {150, 40, 9}, {8, 200, 8},  {65, 130, 65}};
  for (const auto& [rows, cols, rank] : shapes) {
    RandomIntegers random(rows + cols);
    const IntegerMatrix form = random_form(random, rank, cols);
    // Columns that begin with a triangle are independent. An upper one makes a triangular matrix.
    for (const bool is_upper : {false, true}) {
      IntegerMatrix left = random.matrix(rows, rank, 4);
      const MatrixView<mpz_class> lower = is_upper ? left.view().transposed() : left.view();
      for (std::size_t i = 0; i < rank; ++i) {
        for (std::size_t j = i; j < rank; ++j) {
          lower(i, j) = i == j ? 3 : 0;
        }
      }
      expect_form(test::naive_product(left, form), form, {is_upper ? 1 : 3});
    }
  }
}

}  // namespace
}  // namespace residua
