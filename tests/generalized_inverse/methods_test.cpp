#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>
#include <string>

#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/detail/bounds.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/primes.hpp"
#include "residua/linalg/paper/methods.hpp"
#include "tests/support/integers.hpp"

namespace residua::paper {
namespace {

using Method = Matrix<mpq_class> (*)(const IntegerMatrix&, const Context&);
using test::naive_product;
using test::RandomIntegers;

const std::map<std::string, Method> inverses = {
    {"faddeev-division", inverse_by_faddeev_division},
    {"faddeev-division-gmp", inverse_by_faddeev_division_gmp},
    {"faddeev-crt", inverse_by_faddeev_crt},
    {"newton-schulz", inverse_by_newton_schulz}};
const std::map<std::string, Method> pseudoinverses = {
    {"penrose-division", pseudoinverse_by_penrose_division},
    {"penrose-division-gmp", pseudoinverse_by_penrose_division_gmp},
    {"penrose-crt", pseudoinverse_by_penrose_crt},
    {"hermite", pseudoinverse_by_hermite}};

/// Compares numerators and denominators, so a fraction that is not in lowest terms differs.
bool has_entries(const Matrix<mpq_class>& fractions, const RationalMatrix& expected) {
  Matrix<mpq_class> entries(expected.rows(), expected.cols());
  for (std::size_t i = 0; i < entries.rows(); ++i) {
    for (std::size_t j = 0; j < entries.cols(); ++j) {
      entries(i, j) = expected.entry(i, j);
    }
  }
  return fractions == entries;
}

bool reports_singular(Method method, const IntegerMatrix& a, std::size_t rank) {
  try {
    method(a, {});
  } catch (const SingularMatrix& error) {
    return error.rank() == rank;
  }
  return false;
}

/// The fast path meets the Penrose conditions, and each method that applies agrees with it.
testing::AssertionResult all_agree(const IntegerMatrix& a) {
  const RationalMatrix expected = pseudoinverse(a);
  if (!test::is_pseudoinverse(a, expected)) {
    return testing::AssertionFailure() << "the fast path fails on " << a;
  }
  for (const auto& [name, method] : pseudoinverses) {
    if (!has_entries(method(a, {}), expected)) {
      return testing::AssertionFailure() << name << " fails on " << a;
    }
  }
  if (a.rows() != a.cols()) {
    return testing::AssertionSuccess();
  }
  const std::size_t rank = test::naive_rank(a);
  if (rank == a.rows() && inverse(a) != expected) {
    return testing::AssertionFailure() << "the fast inverse fails on " << a;
  }
  for (const auto& [name, method] : inverses) {
    if (rank == a.rows() ? !has_entries(method(a, {}), expected)
                         : !reports_singular(method, a, rank)) {
      return testing::AssertionFailure() << name << " fails on " << a;
    }
  }
  return testing::AssertionSuccess();
}

/// The product of `count` consecutive primes.
mpz_class primes_from(std::uint32_t p, std::size_t count) {
  mpz_class product = 1;
  for (; count > 0; --count, p = detail::prime_after(p)) {
    product *= p;
  }
  return product;
}

struct Record : Observer {
  void phase(std::string_view name, double seconds) override {
    phases[std::string(name)] += seconds;
  }
  void counter(std::string_view name, double value) override {
    counters[std::string(name)] = value;
  }

  Record(Method method, const IntegerMatrix& a) { method(a, {.observer = this}); }

  std::map<std::string, double> phases;
  std::map<std::string, double> counters;
};

RC_GTEST_PROP(Methods, AgreeAtAnyShapeAndRank, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(1, 6);
  const std::size_t cols = random.between(1, 6);
  const std::size_t rank = random.between(0, std::min(rows, cols));
  RC_ASSERT(all_agree(random.matrix_of_rank(rows, cols, rank, random.between(1, 24))));
}

// Next to a multiple of the denominator, the leading bits suggest a quotient that is off by one.
RC_GTEST_PROP(Euclid, ReducesAsGmpDoesNextToAMultiple, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const mpz_class divisor = abs(random.integer(random.between(1, 300))) + 1;
  const mpz_class common = 2 * random.integer(random.between(0, 70)) + 1;
  const mpz_class dividend = divisor * random.integer(random.between(1, 70)) + random.integer(2);
  for (const auto& [top, bottom] : {std::pair{dividend, divisor}, {divisor, dividend}}) {
    if (bottom != 0) {
      const IntegerMatrix numerators{{top * common}};
      RC_ASSERT(detail::divide_entries(numerators, bottom * common, detail::Gcd::euclid) ==
                detail::divide_entries(numerators, bottom * common, detail::Gcd::gmp));
    }
  }
}

RC_GTEST_PROP(Methods, AgreeOnSquareMatrices, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t size = random.between(1, 5);
  const std::size_t bits = random.between(0, 1) == 0 ? 1 : random.between(2, 70);
  RC_ASSERT(all_agree(random.matrix(size, size, bits)));
}

// U D V, where D holds runs of the primes that the methods try first: the rank drops modulo each.
RC_GTEST_PROP(Methods, AgreeWhereTheirOwnPrimesDivideTheMinors, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const std::size_t rows = random.between(1, 4);
  const std::size_t cols = random.between(0, 1) == 0 ? rows : random.between(1, 4);
  IntegerMatrix diagonal(rows, cols);
  for (std::size_t i = 0; i < std::min(rows, cols); ++i) {
    std::uint32_t first = detail::first_crt_prime(cols);
    for (std::size_t lucky = random.between(0, 2); lucky > 0; --lucky) {
      first = detail::prime_after(first);
    }
    diagonal(i, i) = primes_from(first, random.between(0, 6)) *
                     primes_from(detail::greatest_lifting_prime, random.between(0, 3)) *
                     random.between(0, 5);
  }
  const IntegerMatrix left = naive_product(random.unimodular(rows, 2), diagonal);
  RC_ASSERT(all_agree(naive_product(left, random.unimodular(cols, 2))));
}

TEST(Methods, TakeEmptyZeroAndNilpotentMatrices) {
  for (std::size_t rows = 0; rows < 4; ++rows) {
    for (std::size_t cols = 0; cols < 4; ++cols) {
      EXPECT_TRUE(all_agree(IntegerMatrix(rows, cols)));
    }
  }
  EXPECT_TRUE(all_agree({{0, 1, 0}, {0, 0, 1}, {0, 0, 0}}));
  // Here q_1 and q_2 vanish, and q_3 does not.
  EXPECT_TRUE(all_agree({{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}));
}

TEST(Methods, SurviveAGramMatrixThatVanishesModuloTheirPrime) {
  // 15^2 + 28^2 = 1009 and 57^2 + 82^2 = 9973, though the rank stays 1 modulo both.
  EXPECT_TRUE(all_agree({{15}, {28}}));
  EXPECT_TRUE(all_agree({{15, 28}, {30, 56}}));
  EXPECT_TRUE(all_agree({{57, 82}}));
  EXPECT_TRUE(all_agree({{57, 82, 0}, {0, 0, 1}}));
}

TEST(Methods, NewtonSchulzPassesOverPrimesThatDivideTheDeterminant) {
  // The determinant is the corner, which is too small to move the choice of the prime.
  IntegerMatrix a{{1, 0}, {mpz_class(1) << 400, 1}};
  std::size_t unlucky = 0;
  for (std::uint32_t p = 101; p < 10000; p = detail::prime_after(p)) {
    a(1, 1) = primes_from(p, 3);
    if (detail::choose_lifting_modulus(detail::farey_modulus(detail::hadamard_order(a))).p == p) {
      ++unlucky;
      EXPECT_EQ(Record(inverse_by_newton_schulz, a).counters.at("p"),
                detail::prime_after(detail::prime_after(detail::prime_after(p))));
      EXPECT_TRUE(all_agree(a));
    }
  }
  EXPECT_EQ(unlucky, 1U);
}

TEST(Methods, NewtonSchulzSurvivesADeterminantOfAllItsPrimes) {
  constexpr std::size_t primes_of_three_or_four_digits = 1204;
  const mpz_class all = primes_from(detail::least_lifting_prime, primes_of_three_or_four_digits);
  const IntegerMatrix a{{all}};
  EXPECT_EQ(Record(inverse_by_newton_schulz, a).counters.at("p"), 10007);
  EXPECT_EQ(inverse_by_newton_schulz(a)(0, 0), mpq_class(1, all));
}

TEST(Methods, InversesRefuseOtherShapes) {
  for (const auto& [name, method] : inverses) {
    EXPECT_THROW(method(IntegerMatrix(2, 3), {}), InvalidInput) << name;
  }
}

TEST(Methods, ReportTheirPhases) {
  const auto phases = [](Method method) { return Record(method, {{2, 1}, {7, 5}}).phases; };
  const auto are = [](auto... names) { return testing::ElementsAre(testing::Key(names)...); };
  EXPECT_THAT(phases(inverse_by_faddeev_division), are("division", "recurrence"));
  EXPECT_THAT(phases(pseudoinverse_by_penrose_division), are("division", "recurrence"));
  EXPECT_THAT(phases(inverse_by_faddeev_crt), are("euclid", "garner", "images"));
  EXPECT_THAT(phases(pseudoinverse_by_penrose_crt), are("euclid", "garner", "images"));
  EXPECT_THAT(phases(inverse_by_newton_schulz), are("euclid", "images", "lifting"));
  EXPECT_THAT(phases(pseudoinverse_by_hermite), are("division", "euclid", "images", "lifting"));
}

TEST(Methods, ReportTheirModuli) {
  // 2N^2 + 1 = 2000001 lies between 1409^2 and 1423^2, and above 1009 * 1013.
  const IntegerMatrix a{{1000}};
  const auto counters = Record(inverse_by_newton_schulz, a).counters;
  EXPECT_EQ(counters.at("p"), 1423);
  EXPECT_EQ(counters.at("l"), 1);
  EXPECT_NEAR(counters.at("bound_digits"), 6.30103, 1e-5);
  EXPECT_NEAR(counters.at("excess_digits"), 0.00538, 1e-5);
  EXPECT_EQ(Record(inverse_by_faddeev_crt, a).counters.at("primes"), 3);
}

}  // namespace
}  // namespace residua::paper
