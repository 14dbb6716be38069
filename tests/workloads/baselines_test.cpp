#include <gtest/gtest.h>

#include <fstream>

#include "experiments/workloads/integers/structures.hpp"
#include "tests/workloads/expect_right.hpp"

namespace residua::bench {
namespace {

using std::to_string;

TEST(Baselines, InvertEveryStructure) {
  for (const Structure& structure : structures()) {
    for (const char* size : {"1", "2", "3", "7", "17"}) {
      expect_right("inverse", {{"size", size}, {"digits", "12"}, {"structure", structure.name}});
    }
  }
  expect_right("inverse", {{"size", "12"}, {"digits", "5"}, {"threads", "2"}});
}

TEST(Baselines, PseudoinvertEveryStructureShapeAndRank) {
  for (const Structure& structure : structures()) {
    for (const auto& [rows, cols] : {std::pair{6, 4}, {4, 6}, {5, 5}, {1, 3}}) {
      for (int rank = 0; rank <= std::min(rows, cols); ++rank) {
        expect_right("pseudoinverse", {{"rows", to_string(rows)},
                                       {"cols", to_string(cols)},
                                       {"rank", to_string(rank)},
                                       {"digits", "9"},
                                       {"structure", structure.name}});
      }
    }
  }
}

/// The baselines that must refuse a matrix of this family.
Names without(const Structure& structure) {
  return structure.name.ends_with("fractions") ? Names{"ntl", "fflas", "iml", "linbox"} : Names{};
}

TEST(Baselines, SolveMultiplyAndFindDeterminantsForEveryStructure) {
  for (const Structure& structure : structures(Entries::fractions)) {
    for (const auto& [size, digits] : {std::pair{"2", "30"}, {"7", "12"}, {"19", "1"}}) {
      std::map<std::string, std::string> values = {
          {"size", size}, {"digits", digits}, {"structure", structure.name}};
      for (const char* workload : {"determinant", "matmul", "solve"}) {
        expect_right(workload, values, without(structure));
      }
      values["sides"] = "3";
      Names refusing = without(structure);
      refusing.emplace_back("linbox");
      expect_right("solve", values, refusing);
    }
  }
  for (const char* workload : {"determinant", "matmul", "solve"}) {
    expect_right(workload, {{"size", "1"}, {"digits", "3"}});
    expect_right(workload, {{"size", "53"}, {"digits", "2"}, {"threads", "2"}});
  }
  expect_right("determinant", {{"size", "9"}, {"digits", "4"}, {"rank", "8"}});
  expect_right("determinant", {{"size", "9"}, {"digits", "4"}, {"rank", "0"}});
}

TEST(Baselines, FindTheRankOfEveryStructureAndShape) {
  for (const Structure& structure : structures(Entries::fractions)) {
    for (const auto& [rows, cols] : {std::pair{"9", "5"}, {"5", "9"}}) {
      for (const char* rank : {"1", "4", "5"}) {
        expect_right("rank",
                     {{"rows", rows},
                      {"cols", cols},
                      {"rank", rank},
                      {"digits", "9"},
                      {"structure", structure.name}},
                     without(structure));
      }
    }
  }
  expect_right("rank", {{"rows", "3"}, {"cols", "4"}, {"rank", "0"}, {"digits", "1"}});
}

TEST(Baselines, KeepTheFractionsOfAFile) {
  const std::string file = testing::TempDir() + "residua-fractions.txt";
  std::ofstream(file) << "1/2 -1/3 1\n3/2 -1 3\n0 5 -7/4\n";
  for (const char* workload : {"determinant", "rank", "matmul"}) {
    expect_right(workload, {{"file", file}}, {"ntl", "fflas"});
  }
  std::remove(file.c_str());
}

TEST(Baselines, FindTheCharacteristicPolynomialOfEveryStructure) {
  for (const Structure& structure : structures()) {
    for (const auto& [size, digits] : {std::pair{"1", "3"}, {"5", "15"}, {"19", "1"}}) {
      expect_right("charpoly", {{"size", size}, {"digits", digits}, {"structure", structure.name}});
    }
  }
}

TEST(Baselines, FindGcdsWithShortAndLongCoefficients) {
  for (const char* digits : {"1", "40"}) {
    for (const char* common : {"0", "4", "11"}) {
      expect_right("poly-gcd", {{"degree", "11"}, {"gcd_degree", common}, {"digits", digits}});
    }
  }
}

TEST(Baselines, InvertModuloThePrimesThatTheyHave) {
  // Modulo 3, nearly every matrix needs pivoting.
  for (const char* size : {"1", "30"}) {
    for (const char* modulus : {"3", "65521", "4294967291"}) {
      expect_right("modp-inverse", {{"size", size}, {"modulus", modulus}});
    }
    for (const char* modulus : {"2", "2305843009213693951"}) {
      expect_right("modp-inverse", {{"size", size}, {"modulus", modulus}}, {"fflas"});
    }
  }
}

TEST(Baselines, InvertOverTheBinaryFieldsThatTheyHave) {
  expect_right("gf2n-inverse", {{"bits", "8"}, {"size", "20"}});
  expect_right("gf2n-inverse", {{"bits", "8"}, {"size", "2"}, {"polynomial", "0x11b"}}, {"isal"});
  for (const auto& [bits, size] : {std::pair{"1", "65"}, {"2", "70"}}) {
    expect_right("gf2n-inverse", {{"bits", bits}, {"size", size}}, {"isal", "gf-complete"});
  }
  for (const char* size : {"5", "37"}) {
    expect_right("gf2n-inverse", {{"bits", "16"}, {"size", size}}, {"isal"});
    expect_right("gf2n-inverse", {{"bits", "32"}, {"size", size}}, {"isal", "m4rie"});
  }
  for (const char* bits : {"17", "64"}) {
    expect_right("gf2n-inverse", {{"bits", bits}, {"size", "11"}},
                 {"isal", "m4rie", "gf-complete"});
  }
}

TEST(Baselines, FindTheEigenspacesOfAReducibleMatrix) {
  // The factors are x + 4, x^2 + 1 and x^3 - 2, and the first unit vector reaches only one.
  const std::string file = testing::TempDir() + "residua-reducible.txt";
  std::ofstream(file)
      << "-4 1 2 0 3 1\n0 0 -1 5 0 2\n0 1 0 1 1 0\n0 0 0 0 0 2\n0 0 0 1 0 0\n0 0 0 0 1 0\n";
  expect_right("eigenvectors", {{"file", file}});
  std::remove(file.c_str());
}

}  // namespace
}  // namespace residua::bench
