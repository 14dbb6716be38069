#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "residua/core/error.hpp"
#include "residua/poly/paper/nary_search.hpp"
#include "residua/poly/paper/remainder_sequence.hpp"
#include "tests/support/polynomials.hpp"

namespace residua::paper {
namespace {

using test::GcdCase;
using test::naive_product;
using test::random_polynomial;
using test::RandomIntegers;
using Outcome = SubresultantProbe::Outcome;

struct Record : Observer {
  void counter(std::string_view name, double value) override {
    counters[std::string(name)] = value;
  }
  void round(std::span<const double> task_seconds) override {
    round_sizes.push_back(task_seconds.size());
  }

  std::map<std::string, double> counters;
  std::vector<std::size_t> round_sizes;
  IntegerPolynomial answer;
};

Record search(const GcdCase& input, const SearchOptions& options, int threads) {
  Record record;
  const Context context{.threads = threads, .observer = &record};
  record.answer = NarySearch(options, context).gcd(input.u, input.v);
  return record;
}

SearchOptions random_options(RandomIntegers& random) {
  return {.arity = random.between(2, 9),
          .cancel = random.between(0, 1) == 1,
          .balance = random.between(0, 1) == 1};
}

GcdCase case_of_degrees(std::size_t degree, std::size_t gcd_degree) {
  RandomIntegers random(1);
  const IntegerPolynomial g = random_polynomial(random, gcd_degree, 8);
  const IntegerPolynomial u = naive_product(g, random_polynomial(random, degree - gcd_degree, 8));
  const IntegerPolynomial v = naive_product(g, random_polynomial(random, degree - gcd_degree, 8));
  return {"", u, v, test::naive_gcd(u, v)};
}

bool never() {
  return false;
}

/// The determinant of the leftmost square of the Sylvester submatrix of index j.
mpq_class principal_coefficient(const GcdCase& input, std::size_t j) {
  const std::size_t order = input.u.degree() + input.v.degree() - 2 * j;
  IntegerMatrix square(order, order);
  const std::size_t rows_of_u = input.v.degree() - j;
  for (std::size_t row = 0; row < order; ++row) {
    const IntegerPolynomial& source = row < rows_of_u ? input.u : input.v;
    const std::size_t shift = row < rows_of_u ? row : row - rows_of_u;
    for (std::size_t i = 0; i < source.coefficients().size() && shift + i < order; ++i) {
      square(row, shift + i) = source[source.degree() - i];
    }
  }
  return test::naive_determinant(RationalMatrix(square));
}

TEST(Probe, IsMonotoneWhereTheSubresultantsOfEquation5AreNot) {
  const GcdCase knuth = test::known_gcd_cases().back();
  ASSERT_EQ(knuth.gcd.degree(), 0);
  SubresultantProbe probe;
  for (std::size_t j = 0; j < 6; ++j) {
    EXPECT_EQ(principal_coefficient(knuth, j) == 0, j == 3 || j == 5) << j;
    EXPECT_EQ(probe.run(knuth.u, knuth.v, j, never), Outcome::independent) << j;
  }
}

RC_GTEST_PROP(Probe, FindsRowsIndependentFromTheDegreeOfTheGcdOn, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const GcdCase input = test::random_gcd_case(random, 5, 3);
  SubresultantProbe probe;
  for (std::ptrdiff_t j = 0; j < std::min(input.u.degree(), input.v.degree()); ++j) {
    const Outcome outcome = probe.run(input.u, input.v, j, never);
    RC_ASSERT((outcome == Outcome::independent) == (j >= input.gcd.degree()));
    if (j == input.gcd.degree()) {
      RC_ASSERT(mpq_class(abs(probe.last_row().back())) ==
                mpq_class(abs(principal_coefficient(input, j))));
    }
  }
}

TEST(Probe, StopsSoonAfterItIsCancelled) {
  const GcdCase input = case_of_degrees(12, 0);
  SubresultantProbe probe;
  ASSERT_EQ(probe.run(input.u, input.v, 0, never), Outcome::independent);
  const std::uint64_t whole = probe.work();
  int asked = 0;
  EXPECT_EQ(probe.run(input.u, input.v, 0, [&asked] { return ++asked > 5; }), Outcome::cancelled);
  EXPECT_GT(probe.work(), 0U);
  EXPECT_LT(probe.work(), whole / 10);
}

TEST(NarySearch, SolvesTheKnownCasesOneAfterAnother) {
  const Context context{.threads = 3};
  for (const std::size_t arity : {2, 3, 4, 7, 1000}) {
    for (const int variant : {0, 1, 2, 3}) {
      NarySearch searcher({arity, variant % 2 == 1, variant / 2 == 1}, context);
      for (const GcdCase& known : test::known_gcd_cases()) {
        SCOPED_TRACE(known.name);
        EXPECT_EQ(searcher.gcd(known.u, known.v).coefficients(), known.gcd.coefficients());
        EXPECT_EQ(searcher.gcd(known.v, known.u).coefficients(), known.gcd.coefficients());
      }
    }
  }
}

RC_GTEST_PROP(NarySearch, DependsOnThreadsInNeitherAnswerNorCounters, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const GcdCase input = test::random_gcd_case(random, 8, 20);
  const SearchOptions options = random_options(random);
  const Record alone = search(input, options, 1);
  const Record together = search(input, options, static_cast<int>(random.between(2, 8)));
  RC_ASSERT(alone.answer.coefficients() == input.gcd.coefficients());
  RC_ASSERT(together.answer.coefficients() == input.gcd.coefficients());
  RC_ASSERT(together.counters == alone.counters);
  RC_ASSERT(together.round_sizes == alone.round_sizes);
}

TEST(NarySearch, TakesLogarithmicallyManyRounds) {
  const GcdCase input = case_of_degrees(15, 5);  // one of 16 degrees
  EXPECT_EQ(search(input, {.arity = 2}, 1).round_sizes, std::vector<std::size_t>(4, 1));
  EXPECT_EQ(search(input, {.arity = 16}, 1).round_sizes, std::vector<std::size_t>{15});
  const Record quaternary = search(input, {.arity = 4}, 3);
  EXPECT_EQ(quaternary.round_sizes, std::vector<std::size_t>(2, 3));
  EXPECT_EQ(quaternary.counters.at("rounds"), 2);
  EXPECT_EQ(quaternary.counters.at("probes"), 6);
}

TEST(NarySearch, CriticalWorkFollowsThePapersArgument) {
  const auto work = [](std::size_t gcd_degree, const SearchOptions& options) {
    return search(case_of_degrees(15, gcd_degree), options, 3).counters.at("critical_work");
  };
  EXPECT_LT(work(0, {.arity = 4}), work(0, {.arity = 2}));
  EXPECT_GT(work(13, {.arity = 4}), work(13, {.arity = 2}));
  EXPECT_LT(work(13, {.arity = 4, .cancel = true}), work(13, {.arity = 2}));
  EXPECT_LT(work(0, {.arity = 8, .balance = true}), work(0, {.arity = 8}));
}

TEST(NarySearch, RefusesAnArityBelowTwo) {
  const Context context;
  EXPECT_THROW(NarySearch({.arity = 1}, context), InvalidInput);
  EXPECT_THROW(NarySearch({.arity = 0}, context), InvalidInput);
}

TEST(RemainderSequence, SolvesTheKnownCases) {
  for (const GcdCase& known : test::known_gcd_cases()) {
    EXPECT_EQ(gcd_by_remainder_sequence(known.u, known.v).coefficients(), known.gcd.coefficients())
        << known.name;
  }
}

RC_GTEST_PROP(RemainderSequence, AgreesWithEuclidOnFractions, (std::uint64_t seed)) {
  RandomIntegers random(seed);
  const GcdCase input = test::random_gcd_case(random, 10, 30);
  RC_ASSERT(gcd_by_remainder_sequence(input.u, input.v).coefficients() == input.gcd.coefficients());
}

}  // namespace
}  // namespace residua::paper
