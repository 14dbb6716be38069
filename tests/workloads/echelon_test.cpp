#include <gtest/gtest.h>

#include <array>
#include <string>

#include "experiments/workloads/echelon/checks.hpp"
#include "tests/workloads/expect_right.hpp"

namespace residua::bench {
namespace {

/// Rows, columns and rank.
const std::array<const char*, 3> shapes[] = {{"1", "1", "1"},    {"4", "6", "0"},
                                             {"9", "9", "9"},    {"12", "7", "5"},
                                             {"20", "23", "20"}, {"19", "70", "17"}};

TEST(EchelonBaselines, AreRightOverTheRationals) {
  for (const char* workload : {"rref", "nullspace"}) {
    for (const auto& [rows, cols, rank] : shapes) {
      expect_right(workload, {{"rows", rows}, {"cols", cols}, {"rank", rank}, {"digits", "2"}});
    }
    expect_right(workload, {{"rows", "5"}, {"cols", "7"}, {"rank", "4"}, {"digits", "40"}});
    expect_right(workload,
                 {{"rows", "14"}, {"cols", "18"}, {"rank", "9"}, {"structure", "sparse"}});
    expect_right(workload,
                 {{"rows", "5"}, {"cols", "7"}, {"digits", "2"}, {"structure", "fractions"}},
                 {"iml", "ntl"});
  }
}

TEST(EchelonBaselines, AreRightOverFiniteFields) {
  for (const std::string operation : {"rref", "nullspace"}) {
    for (const auto& [rows, cols, rank] : shapes) {
      for (const std::string p : {"2", "3", "65521", "4294967291", "9223372036854775783"}) {
        expect_right("modp-" + operation,
                     {{"rows", rows}, {"cols", cols}, {"rank", rank}, {"modulus", p}},
                     p == "2" || p.size() > 10 ? Names{"fflas"} : Names{});
      }
      for (const std::string bits : {"1", "2", "8", "64"}) {
        expect_right("gf2n-" + operation,
                     {{"rows", rows}, {"cols", cols}, {"rank", rank}, {"bits", bits}},
                     bits == "64" ? Names{"m4rie"} : Names{});
      }
    }
  }
}

/// Every change of one entry must be noticed.
template <class Entries, class Verify>
void expect_only(Entries answer, Verify verify) {
  EXPECT_TRUE(verify(answer));
  for (auto& entry : answer) {
    entry ^= 1;
    EXPECT_FALSE(verify(answer));
    entry ^= 1;
  }
}

TEST(EchelonChecks, NoticeAnyWrongEntry) {
  const IntegerMatrix integers = {{1, 1, 0, 1}, {0, 0, 1, 1}, {1, 1, 0, 1}};
  const RankInput rational = {integers, 2};
  expect_only(IntegerMatrix{{1, 1, 0, 1}, {0, 0, 1, 1}, {0, 0, 0, 0}},
              [&](const IntegerMatrix& x) { return verify_echelon_form(rational, x); });
  expect_only(IntegerMatrix{{-1, -1}, {1, 0}, {0, -1}, {0, 1}},
              [&](const IntegerMatrix& x) { return verify_nullspace(rational, x); });

  const ResidueMatrix words = {{1, 1, 0, 1}, {0, 0, 1, 1}, {1, 1, 0, 1}};
  const ResidueMatrix form = {{1, 1, 0, 1}, {0, 0, 1, 1}, {0, 0, 0, 0}};
  const ModpRankInput modular = {{7, 8}, words, 2};
  expect_only(form, [&](const ResidueMatrix& x) { return verify_echelon_form(modular, x); });
  expect_only(ResidueMatrix{{6, 6}, {1, 0}, {0, 6}, {0, 1}},
              [&](const ResidueMatrix& x) { return verify_nullspace(modular, x); });
  for (const int bits : {1, 8}) {
    const BinaryRankInput binary = {{gf2n::default_polynomial(bits), words}, 2};
    expect_only(form, [&](const BinaryEntries& x) { return verify_echelon_form(binary, x); });
    expect_only(BinaryEntries{{1, 1}, {1, 0}, {0, 1}, {0, 1}},
                [&](const BinaryEntries& x) { return verify_nullspace(binary, x); });
  }
}

TEST(EchelonChecks, RequireTheRankAndTheNormalForm) {
  const RankInput input = {IntegerMatrix{{1, 2, 3}, {0, 1, 1}, {1, 3, 4}}, 2};
  const auto is_form = [&](const IntegerMatrix& x) { return verify_echelon_form(input, x); };
  EXPECT_TRUE(is_form({{1, 0, 1}, {0, 1, 1}, {0, 0, 0}}));
  EXPECT_FALSE(is_form(IntegerMatrix::identity(3)));
  EXPECT_FALSE(is_form({{1, 0, 1}, {0, 1, 1}}));
  EXPECT_FALSE(is_form({{0, 1, 1}, {1, 0, 1}, {0, 0, 0}}));
  EXPECT_FALSE(is_form({{1, 0, 1}, {0, 0, 0}, {0, 1, 1}}));
  EXPECT_FALSE(is_form({{1, 2, 3}, {0, 1, 1}, {0, 0, 0}}));

  // The matrix maps each of these to 0.
  const RankInput row = {IntegerMatrix{{1, 1, 1}}, 1};
  const auto is_basis = [&](const IntegerMatrix& x) { return verify_nullspace(row, x); };
  EXPECT_TRUE(is_basis({{-1, -1}, {1, 0}, {0, 1}}));
  EXPECT_FALSE(is_basis(IntegerMatrix(3, 0)));
  EXPECT_FALSE(is_basis(IntegerMatrix(3, 2)));
  EXPECT_FALSE(is_basis({{-1, -1}, {0, 1}, {1, 0}}));
  EXPECT_FALSE(is_basis({{-1, -1}, {0, 0}, {1, 1}}));
  EXPECT_FALSE(is_basis({{-2, -1}, {2, 0}, {0, 1}}));
  EXPECT_FALSE(is_basis({{-1, -2}, {1, 1}, {0, 1}}));
  EXPECT_FALSE(is_basis({{1, 0}, {-1, -1}, {0, 1}}));
}

}  // namespace
}  // namespace residua::bench
