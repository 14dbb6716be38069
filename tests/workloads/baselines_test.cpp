#include <gtest/gtest.h>

#include <fstream>

#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"
#include "experiments/workloads/integers/structures.hpp"

namespace residua::bench {
namespace {

using std::to_string;

/// Requires the right answer of each baseline that is installed, but for those that must refuse the
/// point. Each runs twice, since a timed job must not depend on what its last run left.
void expect_right(const std::string& name, const std::map<std::string, std::string>& values,
                  const Names& refusing = {}) {
  const Workload& workload = find_workload(name);
  const Point point = checked_point(workload, {values});
  const Context context = {static_cast<int>(point.integer("threads"))};
  std::size_t checked = 0;
  for (const Implementation& each : workload.implementations) {
    if (each.role != Implementation::Role::baseline || !each.prepare) {
      continue;
    }
    SCOPED_TRACE(each.name + " at " + describe_point(names_of(workload.parameters), point));
    Random random(1);
    if (contains(refusing, each.name)) {
      EXPECT_THROW(each.prepare(point, random, context), Unsupported);
      continue;
    }
    const Trial trial = each.prepare(point, random, context);
    trial.run();
    trial.run();
    EXPECT_TRUE(trial.verify(2));
    ++checked;
  }
  EXPECT_GT(checked, 0U);
}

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

TEST(Baselines, InvertOverTheBinaryFieldsThatTheyHave) {
  expect_right("gf2n-inverse", {{"bits", "8"}, {"size", "20"}});
  expect_right("gf2n-inverse", {{"bits", "8"}, {"size", "2"}, {"polynomial", "0x11b"}}, {"isal"});
  for (const auto& [bits, size] : {std::pair{"1", "65"}, {"2", "70"}, {"16", "5"}}) {
    expect_right("gf2n-inverse", {{"bits", bits}, {"size", size}}, {"isal"});
  }
  for (const char* bits : {"17", "32", "64"}) {
    expect_right("gf2n-inverse", {{"bits", bits}, {"size", "11"}}, {"isal", "m4rie"});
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
