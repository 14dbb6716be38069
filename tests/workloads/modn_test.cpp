#include <gmock/gmock.h>

#include <string>

#include "experiments/harness/point.hpp"
#include "residua/modn/linalg.hpp"
#include "residua/workloads.hpp"
#include "tests/workloads/expect_right.hpp"

namespace residua::bench {
namespace {

TEST(ModnBaselines, AreRightModuloPrimes) {
  for (const char* modulus : {"3", "2^64-2^32+1", "2^255-19", "2^1279-1"}) {
    expect_right("modn-matmul", {{"size", "7"}, {"modulus", modulus}});
    for (const char* name : {"modn-inverse", "modn-solve", "modn-determinant"}) {
      expect_right(name, {{"size", "7"}, {"modulus", modulus}});
    }
    expect_right("modn-solve", {{"size", "6"}, {"sides", "3"}, {"modulus", modulus}});
    for (const char* name : {"modn-rank", "modn-rref", "modn-nullspace"}) {
      for (const char* rank : {"0", "4", "6"}) {
        expect_right(name, {{"rows", "8"}, {"cols", "6"}, {"rank", rank}, {"modulus", modulus}});
      }
      expect_right(name,
                   {{"rows", "4"}, {"cols", "9"}, {"modulus", modulus}, {"structure", "echelon"}});
    }
  }
}

TEST(ModnBaselines, AreRightOrRefuseModuloComposites) {
  for (const char* modulus : {"26", "2^64"}) {
    expect_right("modn-matmul", {{"size", "7"}, {"modulus", modulus}});
  }
  // Modulo so many small primes, FLINT is sure to meet a zero divisor.
  expect_right("modn-inverse", {{"size", "20"}, {"modulus", "30030"}},
               {"ntl", "flint", "flint-stock"});
}

TEST(ModnWorkloads, RefuseAModulusThatDoesNotSuitThem) {
  const auto refusal = [](const std::string& name, const std::string& modulus) -> std::string {
    Point point = {{{"modulus", modulus}, {name == "modn-rank" ? "rows" : "size", "3"}}};
    if (name == "modn-rank") {
      point.values["cols"] = "3";
    }
    try {
      checked_point(find_workload(name), point);
    } catch (const InvalidInput& error) {
      return error.what();
    }
    return "";
  };
  using testing::HasSubstr;
  for (const char* modulus : {"x+1", "7/2", "2^"}) {
    EXPECT_THAT(refusal("modn-inverse", modulus), HasSubstr("must be a whole number"));
  }
  EXPECT_THAT(refusal("modn-inverse", "1"), HasSubstr("at least 2"));
  EXPECT_THAT(refusal("modn-rank", "26"), HasSubstr("26 is composite"));
  for (const char* modulus : {"26", "2^64-2^32+1", "2^255-19"}) {
    EXPECT_THAT(refusal("modp-inverse", modulus), HasSubstr("modn-inverse"));
    EXPECT_THAT(refusal("modp-matmul", modulus), HasSubstr("modn-matmul"));
  }
}

/// Changes each entry in turn: by half the modulus, which only some vectors notice modulo an even
/// number, and by the whole, which leaves no residue.
template <class Compute>
void expect_any_change_noticed(const Problem<ModnInput, IntegerMatrix>& problem,
                               const std::map<std::string, std::string>& values, Compute compute) {
  Random random(1);
  const ModnInput input =
      problem.generate(checked_point(find_workload(problem.workload), {values}), random);
  const IntegerMatrix answer = compute(modn::ResidueRing(input.modulus), input);
  SCOPED_TRACE(problem.workload);
  EXPECT_TRUE(problem.verify(input, answer, 1));
  for (std::size_t k = 0; k < answer.size(); ++k) {
    IntegerMatrix wrong = answer;
    wrong.data()[k] = (answer.data()[k] + input.modulus / 2) % input.modulus;
    EXPECT_FALSE(problem.verify(input, wrong, 1));
    wrong.data()[k] = answer.data()[k] + input.modulus;
    EXPECT_FALSE(problem.verify(input, wrong, 1));
  }
  EXPECT_FALSE(problem.verify(input, IntegerMatrix(answer.rows(), answer.cols()), 1));
  EXPECT_FALSE(problem.verify(input, IntegerMatrix(answer.rows(), 0), 1));
}

TEST(ModnChecks, NoticeAnyWrongEntry) {
  const std::map<std::string, std::string> square = {{"size", "4"}, {"modulus", "2^64"}};
  const std::map<std::string, std::string> ranked = {
      {"rows", "4"}, {"cols", "6"}, {"rank", "3"}, {"modulus", "101"}, {"structure", "echelon"}};
  expect_any_change_noticed(problems::modn_matmul, square, [](const auto& ring, const auto& input) {
    return modn::multiply(ring, input.a, input.b);
  });
  expect_any_change_noticed(
      problems::modn_inverse, square,
      [](const auto& ring, const auto& input) { return modn::inverse(ring, input.a); });
  expect_any_change_noticed(problems::modn_solve, square, [](const auto& ring, const auto& input) {
    return modn::solve(ring, input.a, input.b);
  });
  expect_any_change_noticed(problems::modn_rref, ranked, [](const auto& ring, const auto& input) {
    return modn::reduced_echelon_form(ring, input.a);
  });
  expect_any_change_noticed(
      problems::modn_nullspace, ranked,
      [](const auto& ring, const auto& input) { return modn::nullspace(ring, input.a); });
}

TEST(ModnChecks, RequireTheNormalFormAndTheRank) {
  const ModnInput input = {7, true, {{1, 2, 3}, {2, 4, 6}}, {}, 1, 0};
  EXPECT_TRUE(problems::modn_nullspace.verify(input, {{5, 4}, {1, 0}, {0, 1}}, 1));
  EXPECT_FALSE(problems::modn_nullspace.verify(input, {{4, 5}, {0, 1}, {1, 0}}, 1));
  EXPECT_FALSE(problems::modn_nullspace.verify(input, {{5, 2}, {1, 1}, {0, 1}}, 1));
  EXPECT_TRUE(problems::modn_rref.verify(input, {{1, 2, 3}, {0, 0, 0}}, 1));
  EXPECT_FALSE(problems::modn_rref.verify(input, {{1, 2, 0}, {0, 0, 1}}, 1));
  EXPECT_FALSE(problems::modn_rank.verify(input, 2, 1));
  EXPECT_FALSE(problems::modn_determinant.verify(input, 7, 1));
}

}  // namespace
}  // namespace residua::bench
