#include <gtest/gtest.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "experiments/workloads/integers/elimination.hpp"
#include "experiments/workloads/integers/ranked_matrix.hpp"
#include "experiments/workloads/linalg/checks.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/workloads.hpp"
#include "tests/support/integers.hpp"

namespace residua::bench {
namespace {

RationalMatrix unreduced(IntegerMatrix numerators, const mpz_class& denominator) {
  return {std::move(numerators), denominator, detail::Trusted{}};
}

RationalMatrix member_of(const std::string& name, Random& random, std::size_t size,
                         std::size_t digits) {
  const Structure& family =
      *std::ranges::find(structures(Entries::fractions), name, &Structure::name);
  return full_rank_matrix(family, random, size, size, digits);
}

TEST(Inputs, HaveTheirRankAndPassTheirVerifiers) {
  Random random(3);
  for (const Structure& structure : structures(Entries::fractions)) {
    const IntegerMatrix square = full_rank_matrix(structure, random, 7, 7, 12).numerators();
    EXPECT_TRUE(verify_inverse(square, test::naive_inverse(square).value()));
    for (const auto& [rows, cols] : {std::pair{6U, 4U}, {4U, 6U}, {5U, 5U}, {1U, 3U}}) {
      for (std::size_t rank = 0; rank <= std::min(rows, cols); ++rank) {
        const IntegerMatrix a =
            product_of_rank(structure, random, rows, cols, rank, 9).numerators();
        ASSERT_EQ(test::naive_rank(a), rank);
        EXPECT_TRUE(verify_pseudoinverse(a, pseudoinverse(a)));
      }
    }
  }
}

TEST(Inputs, HaveTheirStructure) {
  Random random(4);
  const auto make = [&](const std::string& name, std::size_t size, std::size_t digits) {
    return member_of(name, random, size, digits).numerators();
  };
  const auto count_above = [](const IntegerMatrix& a, long least) {
    return std::count_if(a.begin(), a.end(), [&](const mpz_class& x) { return abs(x) > least; });
  };
  EXPECT_EQ(make("hilbert", 2, 0), (IntegerMatrix{{6, 3}, {3, 2}}));
  EXPECT_EQ(abs(test::naive_determinant(make("unimodular", 8, 20))), 1);
  EXPECT_EQ(count_above(make("huge-row", 8, 30), 9), 8);
  EXPECT_EQ(count_above(make("random", 8, 3), 999), 0);
  const IntegerMatrix sparse = make("sparse", 20, 0);
  EXPECT_EQ(count_above(sparse, 1), 0);
  EXPECT_LE(count_above(sparse, 0), 4 * 20);
  const IntegerMatrix triangular = make("triangular", 3, 9);
  EXPECT_EQ(count_above(triangular, 0), 6);
  EXPECT_EQ(triangular(0, 1) | triangular(0, 2) | triangular(1, 2), 0);
}

TEST(Inputs, HaveTheirFractions) {
  Random random(4);
  EXPECT_EQ(member_of("hilbert-fractions", random, 3, 0).entry(2, 1), mpq_class(1, 4));
  const RationalMatrix a = member_of("fractions", random, 5, 2);
  EXPECT_GT(a.denominator(), 99);
  for (std::size_t k = 0; k < 25; ++k) {
    const mpq_class entry = a.entry(k / 5, k % 5);
    EXPECT_LE(std::max(entry.get_num(), entry.get_den()), 99);
  }
}

TEST(Elimination, GivesTheRankAndTheDeterminant) {
  Random random(6);
  for (const Structure& structure : structures()) {
    for (std::size_t rank = 0; rank <= 6; ++rank) {
      const IntegerMatrix a = product_of_rank(structure, random, 6, 6, rank, 25).numerators();
      const Eliminated found = eliminate_modulo(a, largest_check_prime);
      EXPECT_EQ(found.rank, rank);
      EXPECT_EQ((test::naive_determinant(a).get_num() - found.determinant) % largest_check_prime,
                0);
    }
  }
  EXPECT_EQ(eliminate_modulo({{0, 1}, {1, 0}}, 7).determinant, 6U);
  EXPECT_EQ(eliminate_modulo({{0, 1, 2}, {0, 2, -3}}, 7).rank, 1U);
}

TEST(Verifiers, RejectAnyOneWrongNumber) {
  Random random(5);
  const IntegerMatrix a = full_rank_matrix(structures().front(), random, 4, 4, 30).numerators();
  const RationalMatrix x = test::naive_inverse(a).value();
  for (const auto verify : {verify_inverse, verify_pseudoinverse}) {
    EXPECT_TRUE(verify(a, x));
    EXPECT_FALSE(verify(a, RationalMatrix(x.numerators(), x.denominator() + 1)));
    for (std::size_t k = 0; k < a.size(); ++k) {
      IntegerMatrix wrong = x.numerators();
      ++wrong.data()[k];
      EXPECT_FALSE(verify(a, RationalMatrix(wrong, x.denominator())));
    }
  }
}

TEST(Verifiers, RejectAWrongForm) {
  for (const auto verify : {verify_inverse, verify_pseudoinverse}) {
    EXPECT_TRUE(verify({{2}}, unreduced({{1}}, 2)));
    EXPECT_FALSE(verify({{2}}, unreduced({{3}}, 6)));
    EXPECT_FALSE(verify({{2}}, unreduced({{-1}}, -2)));
    EXPECT_FALSE(verify({{2}}, unreduced({{0}}, 0)));
    EXPECT_FALSE(verify({{2}}, RationalMatrix()));
  }
}

TEST(Verifiers, CheckASolution) {
  const IntegerMatrix a{{2, 1}, {0, 3}};
  const IntegerMatrix b{{1}, {1}};
  EXPECT_TRUE(verify_solution(a, unreduced({{1}, {1}}, 3), b));
  EXPECT_FALSE(verify_solution(a, unreduced({{1}, {2}}, 3), b));
  EXPECT_FALSE(verify_solution(a, unreduced({{2}, {2}}, 6), b));
}

TEST(Verifiers, CheckAProductOfFractions) {
  const RationalMatrix a({{1, 2}}, 3);
  const RationalMatrix b({{1}, {4}}, 2);
  EXPECT_TRUE(verify_rational_product(a, b, unreduced({{3}}, 2)));
  EXPECT_FALSE(verify_rational_product(a, b, unreduced({{9}}, 6)));
  EXPECT_FALSE(verify_rational_product(a, b, unreduced({{9}}, 1)));
  EXPECT_FALSE(verify_rational_product(a, b, unreduced({{3, 3}}, 2)));
}

TEST(Verifiers, CheckADeterminant) {
  const RationalMatrix a({{0, 2}, {3, 1}}, 4);
  const auto verify = [&](const mpq_class& value) {
    return problems::determinant.verify(a, value, 1);
  };
  EXPECT_TRUE(verify({-3, 8}));
  EXPECT_FALSE(verify({3, 8}));
  EXPECT_FALSE(verify({-6, 16}));
  EXPECT_FALSE(verify({-3, 2}));
  EXPECT_FALSE(verify(mpq_class(-3, 8) + largest_check_prime));
}

TEST(Verifiers, NeedEachPenroseCondition) {
  const IntegerMatrix a{{1, 0}, {0, 0}};
  EXPECT_TRUE(verify_pseudoinverse(a, a));
  // Each of these breaks one condition alone.
  EXPECT_FALSE(verify_pseudoinverse(a, IntegerMatrix{{0, 0}, {0, 0}}));
  EXPECT_FALSE(verify_pseudoinverse(a, IntegerMatrix{{1, 0}, {0, 1}}));
  EXPECT_FALSE(verify_pseudoinverse(a, IntegerMatrix{{1, 1}, {0, 0}}));
  EXPECT_FALSE(verify_pseudoinverse(a, IntegerMatrix{{1, 0}, {1, 0}}));
}

}  // namespace
}  // namespace residua::bench
