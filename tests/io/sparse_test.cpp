#include <string>

#include "tests/io/reading.hpp"

namespace residua::test {
namespace {

std::string market(const std::string& kind, const std::string& body) {
  return "%%MatrixMarket matrix " + kind + '\n' + body;
}

TEST(MatrixMarket, ArraysRunDownTheirColumns) {
  expect_read(market("array integer general", "2 3\n1\n2\n3\n4\n5\n6"), "1 3 5; 2 4 6");
  expect_read(market("array real symmetric", "2 2\n1\n.5\n3e1"), "1 1/2; 1/2 30");
  expect_read(market("array integer skew-symmetric", "3 3\n1\n2\n3"), "0 -1 -2; 1 0 -3; 2 3 0");
}

TEST(MatrixMarket, CoordinatesAreMirrored) {
  expect_read(market("coordinate real general", "2 3 2\n2 3 -.25\n1 1 7"), "7 0 0; 0 0 -1/4");
  expect_read(market("coordinate pattern symmetric", "2 2 2\n1 1\n2 1"), "1 1; 1 0");
  expect_read(market("coordinate integer skew-symmetric", "2 2 1\n2 1 -9223372036854775808"),
              "0 9223372036854775808; -9223372036854775808 0");
  expect_read(market("coordinate integer skew-symmetric", "2 2 1\n1 2 5"), "0 5; -5 0");
  expect_read(market("coordinate integer general", "1 2 0"), "0 0");
}

TEST(MatrixMarket, LayoutIsFree) {
  expect_read(
      "\xEF\xBB\xBF%%MatrixMarket  MATRIX Coordinate\tReal General\r\n%%other\r\n\r\n"
      "  1 2  1\r\n% note\r\n\r\n 1\t2  3.\r\n\r\n",
      "0 3");
}

TEST(MatrixMarket, RepeatsAreAddedOnlyOnRequest) {
  const std::string text = market("coordinate real general", "1 1 2\n1 1 0.5\n1 1 1/3");
  expect_refused(text, {"line 4", "line 3", "--add-repeats"});
  expect_read(text, "5/6", "", {.add_repeats = true});
  expect_refused(market("coordinate real symmetric", "2 2 2\n1 2 1\n2 1 1"), {"mirror"});
}

TEST(MatrixMarket, DamageIsNamed) {
  const std::string general = "coordinate real general";
  expect_refused(market(general, "2 2 2\n1 1 1"), {"2 entries", "cut short"});
  expect_refused(market(general, "2 2 1\n1 1 1\n2 2 1"), {"the file has 2"});
  expect_refused(market(general, "2 2 1\n0 1 1"), {"line 3", "row index", "1 to 2"});
  expect_refused(market(general, "2 2 1\n1 3 1"), {"line 3", "column index"});
  expect_refused(market(general, "2 2 1\n1 1"), {"line 3", "VALUE"});
  expect_refused(market(general, "2 2 1\n1 1 nan"), {"line 3", "NaN"});
  expect_refused("Title\n" + market(general, "2 2 1\n1 1 1"), {"line 1", "%%MatrixMarket"});
  expect_refused("MatrixMarket: coordinates\n2 2 1\n1 1 1", {"line 1", "%%MatrixMarket"});
  expect_refused(market(general, ""), {"size"});
  expect_refused(market("coordinate complex general", "1 1 1\n1 1 1 0"), {"complex"});
  expect_refused(market("array real symmetric", "2 3\n1"), {"square"});
  expect_refused(market("coordinate real skew-symmetric", "2 2 1\n1 1 1"), {"diagonal"});
}

TEST(MatrixMarket, HugeHeadersAreRefusedBeforeAnyAllocation) {
  expect_refused(market("coordinate real general", "1000000000 1000000000 1\n1 1 1"), {"limit"});
  expect_refused(market("coordinate real general", "1000000 1000000 0"), {"limit"});
  expect_refused(market("coordinate real general", "2 2 99999999999999999999999"), {"limit"});
  expect_refused(market("array real general", "10000 10000\n1"), {"cut short"});
}

TEST(Sms, IsRead) {
  expect_read("2 3 M\n1 2 -5\n2 3 1/2\n0 0 0\n", "0 -5 0; 0 0 1/2");
  expect_read("1 1 M\n0 0 0", "0");
  expect_refused("2 2 M\n1 1 5\n", {"0 0 0", "cut short"});
  expect_refused("2 2 M\n3 1 5\n0 0 0", {"line 2", "row index"});
  expect_refused("1000000000 2 M\n0 0 0", {"limit"});
}

}  // namespace
}  // namespace residua::test
