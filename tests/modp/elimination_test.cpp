#include "residua/modp/elimination.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "tests/modp/residues.hpp"

namespace residua::test {
namespace {

template <class Word>
class ModpElimination : public testing::Test {};
TYPED_TEST_SUITE(ModpElimination, Words);

struct Reference {
  std::vector<std::size_t> pivot_cols;
  std::uint64_t determinant = 1;
};

/// Schoolbook elimination, column by column.
template <class Word>
Reference naive_elimination(Matrix<Word> a, const modp::PrimeField<Word>& field) {
  const std::uint64_t p = field.modulus();
  Reference result;
  for (std::size_t j = 0; j < a.cols(); ++j) {
    const std::size_t top = result.pivot_cols.size();
    std::size_t row = top;
    while (row < a.rows() && a(row, j) == 0) {
      ++row;
    }
    if (row == a.rows()) {
      result.determinant = 0;
      continue;
    }
    for (std::size_t k = 0; row != top && k < a.cols(); ++k) {
      a(top, k) = multiply_add_mod(1, a(row, k), a(top, k), p);
    }
    result.determinant = multiply_add_mod(result.determinant, a(top, j), 0, p);
    const std::uint64_t inverse = field.inverse(a(top, j));
    for (std::size_t i = top + 1; i < a.rows(); ++i) {
      const std::uint64_t factor = multiply_add_mod(p - a(i, j), inverse, 0, p);
      for (std::size_t k = j; k < a.cols(); ++k) {
        a(i, k) = multiply_add_mod(factor, a(top, k), a(i, k), p);
      }
    }
    result.pivot_cols.push_back(j);
  }
  return result;
}

/// Dense, sparse or of low rank, so that pivots are found anywhere.
template <class Word>
Matrix<Word> awkward_matrix(std::size_t rows, std::size_t cols, std::uint64_t p,
                            std::mt19937_64& random) {
  const auto sparse = [&](std::size_t height, std::size_t width) {
    Matrix<Word> a = random_residues<Word>(height, width, p, random);
    const std::uint64_t one_in = 1 + random() % 8;
    for (Word& entry : a) {
      entry = random() % one_in == 0 ? entry : 0;
    }
    return a;
  };
  const std::size_t rank = random() % (rows + 1);
  return random() % 3 == 0 ? naive_product<Word>(sparse(rows, rank), sparse(rank, cols), p)
                           : sparse(rows, cols);
}

template <class Word>
modp::PrimeField<Word> random_field(std::mt19937_64& random) {
  const auto primes = edge_primes<Word>();
  return modp::PrimeField<Word>(primes[random() % primes.size()]);
}

template <class Word>
void check_square(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto field = random_field<Word>(random);
  const std::size_t size = random() % 45;
  const Matrix<Word> a = awkward_matrix<Word>(size, size, field.modulus(), random);
  const Reference reference = naive_elimination(a, field);
  RC_ASSERT(modp::determinant(field, a) == reference.determinant);
  try {
    const Matrix<Word> product = naive_product<Word>(a, modp::inverse(field, a), field.modulus());
    RC_ASSERT(static_cast<bool>(product == Matrix<Word>::identity(size)));
  } catch (const SingularMatrix& error) {
    RC_ASSERT(error.rank() == reference.pivot_cols.size() && error.rank() < size);
  }
}

template <class Word>
void check_system(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto field = random_field<Word>(random);
  const std::uint64_t p = field.modulus();
  const std::size_t rows = random() % 40;
  const std::size_t cols = random() % 40;
  const Matrix<Word> a = awkward_matrix<Word>(rows, cols, p, random);
  const std::vector<std::size_t> pivot_cols = naive_elimination(a, field).pivot_cols;
  RC_ASSERT(modp::rank(field, a) == pivot_cols.size());
  RC_ASSERT(modp::rank(field, a.view().transposed()) == pivot_cols.size());

  Matrix<Word> x(cols, 3);
  for (const std::size_t i : pivot_cols) {
    detail::copy_entries<Word>(random_residues<Word>(1, 3, p, random), x.view().block(i, 0, 1, 3));
  }
  RC_ASSERT(static_cast<bool>(modp::solve(field, a, naive_product<Word>(a, x, p)) == x));
  if (pivot_cols.size() < rows) {
    RC_ASSERT_THROWS_AS(modp::solve(field, a, Matrix<Word>::identity(rows)), NoSolution);
  }
}

TYPED_TEST(ModpElimination, DeterminantAndInverse) {
  EXPECT_TRUE(rc::check([](std::uint64_t seed) { check_square<TypeParam>(seed); }));
}

TYPED_TEST(ModpElimination, RankAndSolutionOnTheFirstIndependentColumns) {
  EXPECT_TRUE(rc::check([](std::uint64_t seed) { check_system<TypeParam>(seed); }));
}

// A dense matrix is eliminated in blocks, until a leading minor vanishes.
TYPED_TEST(ModpElimination, DenseWithOneVanishingMinor) {
  using Word = TypeParam;
  std::mt19937_64 random(2);
  for (const std::uint64_t p : edge_primes<Word>()) {
    const modp::PrimeField<Word> field(p);
    const std::size_t size = 33 + random() % 20;
    Matrix<Word> a(size, size);
    std::generate(a.begin(), a.end(), [&] { return random() % p; });
    const std::size_t row = 1 + random() % (size - 1);
    std::copy_n(&a(0, 0), row + 1, &a(row, 0));
    const Reference reference = naive_elimination(a, field);
    ASSERT_EQ(modp::determinant(field, a), reference.determinant) << p;
    ASSERT_EQ(modp::rank(field, a), reference.pivot_cols.size()) << p;
    if (reference.determinant != 0) {
      const Matrix<Word> product = naive_product<Word>(a, modp::inverse(field, a), p);
      ASSERT_TRUE(product == Matrix<Word>::identity(size)) << p;
    }
  }
}

TEST(ModpInverse, OnThreads) {
  std::mt19937_64 random(1);
  const modp::PrimeField<std::uint64_t> field((1ULL << 50) - 27);
  const auto a = random_residues<std::uint64_t>(211, 211, field.modulus(), random);
  const auto x = random_residues<std::uint64_t>(211, 2, field.modulus(), random);
  const auto b = naive_product<std::uint64_t>(a, x, field.modulus());
  EXPECT_TRUE(naive_product<std::uint64_t>(modp::inverse(field, a, {.threads = 2}), b,
                                           field.modulus()) == x);
}

TEST(ModpEliminationShapes, AreChecked) {
  const modp::PrimeField<std::uint8_t> field(5);
  const Matrix<std::uint8_t> a(2, 3);
  EXPECT_THROW(modp::inverse(field, a), InvalidInput);
  EXPECT_THROW(modp::determinant(field, a), InvalidInput);
  EXPECT_THROW(modp::solve(field, a, a.view().transposed()), InvalidInput);
}

}  // namespace
}  // namespace residua::test
