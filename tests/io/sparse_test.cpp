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

TEST(MatrixMarket, HermitianFilesAreReadIfTheyAreReal) {
  expect_read(market("coordinate real hermitian", "2 2 2\n1 1 1\n2 1 5"), "1 5; 5 0");
  expect_read(market("coordinate complex hermitian", "2 2 1\n2 1 5 0.0"), "0 5; 5 0");
  expect_read(market("array complex hermitian", "2 2\n1 0\n2 0\n3 0"), "1 2; 2 3");
  expect_refused(market("array complex hermitian", "2 2\n1 0\n2 -1\n3 0"), {"line 4", "complex"});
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
  expect_refused(market("coordinate complex general", "1 1 1\n1 1 1 2"), {"line 3", "complex"});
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
  for (const char letter : std::string("MmIiRrPp")) {
    expect_read(std::string("1 1 ") + letter + "\n1 1 7\n0 0 0", "7");
  }
  expect_refused("Title\n1 1 M\n1 1 7\n0 0 0", {"line 1", "SMS"});
  expect_refused("2 2 M\n1 1 5\n", {"0 0 0", "cut short"});
  expect_refused("2 2 M\n3 1 5\n0 0 0", {"line 2", "row index"});
  expect_refused("1000000000 2 M\n0 0 0", {"limit"});
}

TEST(Alist, IsReadWithOrWithoutPadding) {
  const std::string header = "3 2\n2 2\n1 2 0\n2 1\n";
  const Purpose bits{.field_order = 2};
  expect_read(header + "1 0\n1 2\n0 0\n1 2\n2 0", "1 1 0; 0 1 0", "", {}, bits);
  expect_read(header + "1\n1 2\n\n1 2\n2", "1 1 0; 0 1 0", "--mod 2");
  expect_refused(header + "1\n1 2\n1 2", {"cut short"});
  expect_refused(header + "1\n1 2\n1 2\n3", {"different matrices"});
  expect_refused(header + "3\n1 2\n1 2\n2", {"line 5", "row index"});
}

std::string octave(const std::string& type, const std::string& rest) {
  return "# Created by Octave 8.4.0\n# name: A\n# type: " + type + '\n' + rest + "\n\n";
}

TEST(Octave, EachTypeIsReadAsWhatItIs) {
  const std::string size = "# rows: 2\n# columns: 3\n";
  expect_read(octave("matrix", size + " 1 2 3\n 4 5 0.5"), "1 2 3; 4 5 1/2");
  expect_read(octave("sparse matrix", "# nnz: 2\n" + size + "1 1 7\n2 3 8"), "7 0 0; 0 0 8");
  expect_read(octave("float diagonal matrix", size + "7\n8"), "7 0 0; 0 8 0");
  expect_read(octave("int32 matrix", "# ndims: 2\n 2 2\n 1\n 2\n 3\n 4"), "1 3; 2 4");
  expect_read(octave("scalar", "5"), "5");
  expect_read("# type: parity check\n# rows: 1\n1,2", "1 2");
  expect_refused("# name: r\n# type: range\n1 5 1", {"range"});
  expect_refused(octave("permutation matrix", "# size: 2\n# orient: c\n2\n1"), {"permutation"});
  expect_refused(octave("double_range", "# base, limit, increment\n1 5 1"), {"range"});
  expect_refused(octave("matrix", "# ndims: 3\n 1 1 2\n 1\n 2"), {"dimensions"});
  expect_refused(octave("matrix", size + " 1 2 3"), {"cut short"});
  expect_refused(octave("scalar", "5") + octave("scalar", "6"), {"second matrix"});
}

}  // namespace
}  // namespace residua::test
