#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "residua/eigen/detail/krylov_sum.hpp"
#include "tests/eigen/structures.hpp"

namespace residua::test {
namespace {

RationalPolynomial minimal_of(std::vector<Primary> structure) {
  for (Primary& primary : structure) {
    primary.block_sizes = {std::ranges::max(primary.block_sizes)};
  }
  const std::vector<mpz_class> coefficients = characteristic_of(structure).coefficients();
  return RationalPolynomial({coefficients.begin(), coefficients.end()});
}

/// The first relation among the powers of a, by elimination on fractions.
RationalPolynomial naive_minimal(const RationalMatrix& a) {
  const std::size_t size = a.rows();
  Matrix<mpq_class> powers(size * size, size + 1);
  RationalMatrix power = IntegerMatrix::identity(size);
  for (std::size_t degree = 0;; ++degree, power = naive_product(power, a)) {
    for (std::size_t k = 0; k < size * size; ++k) {
      powers(k, degree) = power.entry(k / size, k % size);
    }
    const auto columns = [&](std::size_t first, std::size_t count) {
      return RationalMatrix::from_entries(
          Matrix<mpq_class>(powers.view().block(0, first, size * size, count)));
    };
    if (const auto x = naive_solve(columns(0, degree), columns(degree, 1))) {
      std::vector<mpq_class> coefficients(degree + 1, 1);
      for (std::size_t k = 0; k < degree; ++k) {
        coefficients[k] = -x->entry(k, 0);
      }
      return RationalPolynomial(coefficients);
    }
  }
}

RC_GTEST_PROP(MinimalPolynomial, IsTheFirstRelationAmongThePowers, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 5);
  const RationalMatrix a(
      random.matrix_of_rank(size, size, random.between(0, size), random.between(1, 40)),
      random.between(1, 6));
  RC_ASSERT(minimal_polynomial(a) == naive_minimal(a));
}

RC_GTEST_PROP(MinimalPolynomial, HasTheLargestBlockOfEachFactor, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::vector<Primary> structure = random_structure(random, 3, 2);
  const IntegerMatrix a = disguised(canonical_matrix(structure), random, random.between(0, 40));
  RC_ASSERT(minimal_polynomial(a, {static_cast<int>(random.between(1, 2))}) ==
            minimal_of(structure));
}

TEST(MinimalPolynomial, OfACyclicMatrixIsTheCharacteristicOne) {
  const RationalMatrix a = RandomIntegers(1).matrix(33, 33, 4);
  EXPECT_EQ(minimal_polynomial(a), characteristic_polynomial(a));
}

TEST(MinimalPolynomial, MayHaveLongCoefficients) {
  RandomIntegers random(2);
  const mpz_class huge = mpz_class(3) << 900;
  const Primary simple = {random_irreducible(random, 30), {1}};
  const std::vector<std::vector<Primary>> structures = {
      {{{huge, 1}, {2, 1, 1, 1, 1, 1}}, {{huge, 0, 1}, {1}}},
      {simple, {{5, 1}, {1, 1, 1, 1, 1, 1, 1, 1}}},
      {simple, {{mpz_class(1) << 60, 1}, {1, 1, 1, 1, 1, 1, 1, 1}}}};
  for (const std::vector<Primary>& structure : structures) {
    const IntegerMatrix a = disguised(canonical_matrix(structure), random, 40);
    EXPECT_EQ(minimal_polynomial(a, {2}), minimal_of(structure));
  }
}

TEST(MinimalPolynomial, SurvivesPrimesThatLowerItsDegree) {
  const mpz_class p =
      mpz_class(detail::guessing_prime(0).modulus()) * detail::guessing_prime(1).modulus();
  EXPECT_EQ(minimal_polynomial(IntegerMatrix{{0, p}, {0, 0}}), (RationalPolynomial{0, 0, 1}));
  const std::vector<Primary> close = {{{-1, 1}, {1, 1}}, {{-1 - p, 1}, {1}}};
  EXPECT_EQ(minimal_polynomial(canonical_matrix(close)), minimal_of(close));
}

// Modulo the first prime the last block falls apart, so that only the rank shows the difference.
TEST(MinimalPolynomial, SurvivesAPrimeThatLowersTheRank) {
  RandomIntegers random(3);
  std::vector<Primary> structure = {{random_irreducible(random, 4), {1}},
                                    {{0, 1}, std::vector<std::size_t>(14, 1)}};
  IntegerMatrix a = canonical_matrix(structure);
  a(16, 17) = detail::guessing_prime(0).modulus();
  structure[1].block_sizes = {2};
  EXPECT_EQ(minimal_polynomial(a), minimal_of(structure));
}

TEST(MinimalPolynomial, OfTrivialMatrices) {
  EXPECT_EQ(minimal_polynomial(RationalMatrix()), RationalPolynomial{1});
  EXPECT_EQ(minimal_polynomial(IntegerMatrix(3, 3)), (RationalPolynomial{0, 1}));
  EXPECT_EQ(minimal_polynomial({IntegerMatrix::identity(4), 3}),
            (RationalPolynomial{mpq_class(-1, 3), 1}));
  EXPECT_THROW(minimal_polynomial(IntegerMatrix(1, 2)), InvalidInput);
}

}  // namespace
}  // namespace residua::test
