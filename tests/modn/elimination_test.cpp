#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <string>

#include "residua/modn/detail/limb_elimination.hpp"
#include "residua/modn/linalg.hpp"
#include "residua/multimod/digits.hpp"
#include "tests/modn/reference.hpp"

namespace residua::modn {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// Checks the determinant, the inverse and a solution, or that the last two are refused.
void expect_square_answers(const mpz_class& n, const IntegerMatrix& a, const IntegerMatrix& b) {
  SCOPED_TRACE("modulo " + n.get_str());
  const ResidueRing ring(n);
  const mpz_class expected = reference::determinant(a, n);
  EXPECT_EQ(determinant(ring, a), expected);
  if (gcd(expected, n) == 1) {
    const IntegerMatrix x = inverse(ring, a);
    EXPECT_EQ(x, reference::residues(x, n));
    EXPECT_EQ(reference::product(a, x, n), IntegerMatrix::identity(a.rows()));
    EXPECT_EQ(solve(ring, a, b), reference::product(x, b, n));
  } else if (ring.is_field()) {
    EXPECT_THROW(inverse(ring, a), SingularMatrix);
  } else {
    const auto has_facts = testing::Throws<NotInvertible>(
        AllOf(testing::Property(&NotInvertible::determinant, expected),
              testing::Property(&NotInvertible::common_factor, mpz_class(gcd(expected, n)))));
    EXPECT_THAT([&] { inverse(ring, a); }, has_facts);
    EXPECT_THAT([&] { solve(ring, a, b); }, has_facts);
  }
}

TEST(ModnElimination, AnswersForSquareMatricesModuloAnyNumber) {
  test::RandomIntegers random(1);
  for (const auto& moduli : {reference::primes(), reference::composites()}) {
    for (const mpz_class& n : moduli) {
      const std::size_t bits = multimod::bit_length(n) + 2;
      for (const std::size_t size : {0, 1, 2, 5, 18}) {
        const IntegerMatrix b = random.matrix(size, random.between(0, 3), bits);
        expect_square_answers(n, random.matrix(size, size, bits), b);
        expect_square_answers(n, random.unimodular(size, bits), b);
      }
      expect_square_answers(n, IntegerMatrix(3, 3), IntegerMatrix(3, 1));
    }
  }
}

RC_GTEST_PROP(ModnElimination, AnswersWhereFewEntriesAreUnits, (std::uint64_t seed)) {
  test::RandomIntegers random(seed);
  const mpz_class n = mpz_class(seed % 2 == 0 ? 6 : 360) << random.between(0, 2) * 40;
  const std::size_t size = random.between(1, 12);
  IntegerMatrix a = random.matrix(size, size, 4);
  for (mpz_class& entry : a) {
    entry *= random.between(0, 3) == 0 ? 0 : random.between(2, 3);
  }
  expect_square_answers(n, a, random.matrix(size, 2, 8));
  RC_ASSERT(!testing::Test::HasFailure());
}

TEST(ModnElimination, InvertsMatricesWithoutAnyUnit) {
  EXPECT_EQ(inverse(ResidueRing(6), {{2, 3}, {3, 2}}), (IntegerMatrix{{2, 3}, {3, 2}}));
  // Modulo p the matrix is triangular, and modulo q it is so after a shift of its columns.
  test::RandomIntegers random(2);
  const mpz_class p = reference::power_of_two(89) - 1;
  const mpz_class q = reference::power_of_two(107) - 1;
  constexpr std::size_t size = 24;
  IntegerMatrix a(size, size);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = i; j < size; j += 2) {
      a(i, j) = q * random.integer(80);
      a(i, (j + 1) % size) = p * random.integer(80);
    }
  }
  ASSERT_EQ(gcd(reference::determinant(a, p * q), p * q), 1);
  expect_square_answers(p * q, a, random.matrix(size, 2, 200));
}

TEST(ModnElimination, SaysWhatStandsInTheWay) {
  const ResidueRing ring(26);
  const IntegerMatrix a = {{2, 0}, {0, 3}};
  const IntegerMatrix wide(2, 3);
  const auto refuses = [](const char* words) {
    return ThrowsMessage<InvalidInput>(HasSubstr(words));
  };
  EXPECT_THAT([&] { inverse(ring, a); },
              ThrowsMessage<NotInvertible>(HasSubstr("determinant is 6, which has the factor 2")));
  EXPECT_THAT([&] { solve(ring, a, a); },
              ThrowsMessage<NotInvertible>(Not(HasSubstr("no solution"))));
  EXPECT_THAT([&] { rank(ring, a); }, refuses("the rank needs a prime"));
  EXPECT_THAT([&] { reduced_echelon_form(ring, a); }, refuses("echelon form needs a prime"));
  EXPECT_THAT([&] { nullspace(ring, a); }, refuses("the nullspace needs a prime"));
  EXPECT_THAT([&] { solve(ring, wide, a); }, refuses("not square needs a prime"));
  EXPECT_THAT([&] { solve(ring, a, IntegerMatrix(3, 1)); }, refuses("same number of rows"));
  EXPECT_THAT([&] { inverse(ring, wide); }, refuses("square"));
  EXPECT_THAT([&] { determinant(ring, wide); }, refuses("square"));
  EXPECT_THAT([&] { multiply(ring, wide, a); }, refuses("cannot multiply"));
}

/// This is what keeps the rank right even if a composite should pass for a prime.
TEST(ModnElimination, NoticesAPivotThatIsAZeroDivisor) {
  const auto notices = [](const IntegerMatrix& a) {
    detail::LimbMatrix work = detail::residues_of(a, 15, {});
    return detail::eliminate(ResidueRing(15), work.view(), a.cols(),
                             detail::PivotColumns::unspecified, {})
        .met_zero_divisor();
  };
  EXPECT_FALSE(notices({{0, 2, 3}, {0, 4, 6}}));
  EXPECT_TRUE(notices({{3, 1}}));
  EXPECT_TRUE(notices({{1, 1}, {1, 6}}));
}

RC_GTEST_PROP(ModnElimination, AgreesWithTheSchoolbookInAField, (std::uint64_t seed)) {
  test::RandomIntegers random(seed);
  const std::vector<mpz_class> primes = reference::primes();
  const mpz_class& p = primes[seed % primes.size()];
  const ResidueRing ring(p);
  const std::size_t bits = multimod::bit_length(p);
  const std::size_t most = std::size_t{4} << random.between(0, 3);
  const std::size_t depth = random.between(0, most);
  // Columns that vanish or repeat move the pivots off the diagonal.
  IntegerMatrix right = random.matrix(depth, random.between(0, most), bits);
  for (std::size_t j = 1; seed % 3 == 0 && j < right.cols(); j += random.between(1, 5)) {
    for (std::size_t i = 0; i < depth; ++i) {
      right(i, j) = right(i, j / 2) * (j % 2);
    }
  }
  const IntegerMatrix a =
      test::naive_product(random.matrix(random.between(0, most), depth, bits), right);
  const auto [form, pivots] = reference::echelon(a, p);
  RC_ASSERT(rank(ring, a) == pivots.size());
  RC_ASSERT(reduced_echelon_form(ring, a) == form);

  IntegerMatrix basis(a.cols(), a.cols() - pivots.size());
  IntegerMatrix x(a.cols(), 2);
  for (std::size_t col = 0, k = 0; col < a.cols(); ++col) {
    if (std::ranges::binary_search(pivots, col)) {
      x(col, col % 2) = abs(random.integer(bits)) % p;
      continue;
    }
    for (std::size_t i = 0; i < pivots.size(); ++i) {
      basis(pivots[i], k) = (p - form(i, col)) % p;
    }
    basis(col, k++) = 1;
  }
  RC_ASSERT(nullspace(ring, a) == basis);
  RC_ASSERT(solve(ring, a, test::naive_product(a, x)) == x);
  if (pivots.size() < a.rows()) {
    RC_ASSERT_THROWS_AS(solve(ring, a, IntegerMatrix::identity(a.rows())), NoSolution);
  }
}

struct ProgressRecord : Observer {
  void progress(std::string_view /*stage*/, std::size_t done, std::size_t total) override {
    shares.push_back(static_cast<double>(done) / static_cast<double>(total));
  }
  std::vector<double> shares;
};

TEST(ModnElimination, ReportsProgressAndGivesOneAnswerOnThreads) {
  test::RandomIntegers random(3);
  const IntegerMatrix a = random.unimodular(70, 64);
  for (const mpz_class& n : {mpz_class(65521), mpz_class(26), reference::power_of_two(300)}) {
    ProgressRecord record;
    const IntegerMatrix x = inverse(ResidueRing(n), a, {2, &record});
    EXPECT_EQ(reference::product(a, x, n), IntegerMatrix::identity(a.rows()));
    ASSERT_GT(record.shares.size(), 4U);
    EXPECT_TRUE(std::ranges::is_sorted(record.shares));
    EXPECT_EQ(record.shares.back(), 1);
  }
}

}  // namespace
}  // namespace residua::modn
