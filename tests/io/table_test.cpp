#include <string>

#include "tests/io/reading.hpp"
#include "text/encoding.hpp"

namespace residua::test {
namespace {

using namespace std::string_literals;

/// ASCII text in an encoding of `width` bytes a character.
std::string widened(std::string_view text, std::size_t width, bool big_endian) {
  std::string bytes(text.size() * width, '\0');
  for (std::size_t k = 0; k < text.size(); ++k) {
    bytes[k * width + (big_endian ? width - 1 : 0)] = text[k];
  }
  return bytes;
}

TEST(Numbers, AreExact) {
  expect_read("0.1 -.5 +2. 1e3 1.5E-2 2D2 0x1F -6/4 3/-9 007 -0.0",
              "1/10 -1/2 2 1000 3/200 200 31 -3/2 -1/3 7 0");
  expect_read("18446744073709551616", "18446744073709551616");
  expect_read("1.000000000000000056e-01", "125000000000000007/1250000000000000000");
  expect_read("1e5000", "1" + std::string(5000, '0'));
}

TEST(Numbers, ThatAreNotRationalAreRefusedByName) {
  for (const std::string value : {"nan", "NaN", "-nan", "NA"}) {
    expect_refused(value + ",2\n3,4", {"line 1, column 1", "NaN"});
  }
  expect_refused("1,2\n3,-Inf", {"line 2, column 2", "infinite"});
  for (const std::string value : {"1+2i", "(1+2j)", "3j", "1.5-2*I", "1 + 2im"}) {
    expect_refused("1," + value + "\n3,4", {"line 1, column 2", "complex"});
  }
  expect_refused("[1, 2; 3 + 2*I, 4]", {"\"3 + 2*I\" is complex"});
  expect_refused("1.0 - 2.0i  3.0 + 0.0i", {"\"1.0 - 2.0i\" is complex"});
  expect_refused("[1, -I; 3, 4]", {"column 2", "complex"});
  expect_refused("[[1, oo], [3, 4]]", {"column 2", "infinite"});
  expect_refused("#DIV/0!,2\n3,4", {"line 1, column 1", "error value"});
  expect_refused("2-Jan,4-Mar\n3,4", {"line 1, column 1", "date"});
  expect_refused("1,2/0", {"column 2", "divides by zero"});
}

TEST(Encodings, GiveOneAnswer) {
  const std::string text = "1,-2.5\r\n3,4\r\n";
  expect_read("\xEF\xBB\xBF" + text, sample);
  expect_read("\xFF\xFE" + widened(text, 2, false), sample);
  expect_read("\xFE\xFF" + widened(text, 2, true), sample);
  expect_read("\xFF\xFE\0\0"s + widened(text, 4, false), sample);
  expect_read(widened(text, 2, false), sample);
  expect_read(widened(text, 2, true), sample);
  expect_read("1,-2.5\r3,4\r", sample);
  expect_read(text + '\x1A', sample);
  expect_read("\x1B[1;31m1\x1B[0m,-2.5\n3,4", sample);
  expect_read("１，−２．５\n３，４", sample);
  expect_read("—1,ー2\nー3,―4", "-1 -2; -3 -4");
  expect_read("データ\n1,-2.5\n3,4", sample, "データ");
}

TEST(Encodings, CodePagesAreDetectedOrNamed) {
  expect_read(
      "Gr\xF6\xDF"
      "e,H\xF6he\n1,\x96"
      "2.5\n3,4",
      sample, "Größe");
  expect_read("\x8D\x73\x97\xF1\n\x82\x50,\x81\x7C\x82\x51.5\n3,4", sample, "行列");
  expect_read("\xE0,\xE1\n1,-2.5\n3,4", sample, "а б", {.encoding = "CP1251"});
  expect_refused("1", {"nonsense", "unknown"}, {.encoding = "nonsense"});
  expect_refused(
      "\xFF\xFE"
      "1",
      {"not valid UTF-16LE"});
}

TEST(Encodings, TheDecoderKeepsWhatIsNoLineEnd) {
  EXPECT_EQ(text::decode_text("\xEF\xBB\xBFname: −１\r\nb\rc\n"), "name: −１\nb\nc\n");
}

TEST(Encodings, BinaryFilesAreNamed) {
  expect_refused("PK\3\4 rest", {"workbook"});
  expect_refused("BZh91AY&SY rest", {"bzip2"});
  expect_refused(std::string(100, '\0'), {"binary"});
}

TEST(Tables, DelimitersAreDetected) {
  for (const char* text : {"1,-2.5\n3,4", "1;-2,5\n3;4", "1\t-2,5\n3\t4", "  1   -2.5\n  3 \t 4 ",
                           "1, -2.5\n3 , 4", "1 -2,5\n3 4", "\"1\",\"-2.5\"\n\"3\",\"4\"",
                           "1,\"-2,5\"\n3,4", "sep=;\n1;-2.5\n3;4", "| 1 | -2.5 |\n| 3 | 4 |"}) {
    expect_read(text, sample);
  }
  expect_read("1\n2\n3", "1; 2; 3");
  expect_read("1,5\n2,5", "1 5; 2 5");
  expect_read("1,5\n2,5", "3/2; 5/2", "", {.decimal = ','});
}

TEST(Tables, WhatIsNoDataIsIgnored) {
  for (const char* text : {"\n1,-2.5\n\n  \n3,4\n\n", "1,-2.5,\n3,4,\n,,\n", ",1,-2.5\n,3,4",
                           "# a, b\n1,-2.5 # first\n% other\n3,4", "```csv\n1,-2.5\n3,4\n```\n"}) {
    expect_read(text, sample);
  }
  expect_refused("", {"empty"});
  expect_refused("# only this\n", {"comments"});
}

TEST(Tables, HeadersAndLabelsAreSkippedWithANotice) {
  expect_read("My matrix\n\n1,-2.5\n3,4", sample, "line 1: skipped \"My matrix\"");
  expect_read("Table 3\n1,-2.5\n3,4", sample, "Table 3");
  expect_read("a,b\n1,-2.5\n3,4", sample, "header");
  expect_read("r1,1,-2.5\nr2,3,4", sample, "labels");
  expect_read(",0,1\n0,1,-2.5\n1,3,4", sample, "labels");
  expect_read("   0    1\n0  1 -2.5\n1  3  4.0", sample, "labels");
  expect_read("\"\",\"V1\",\"V2\"\n\"1\",1,-2.5\n\"2\",3,4", sample, "labels");
  expect_read("| a | b |\n|---|---|\n| 1 | -2.5 |\n| 3 | 4 |", sample, "header");
  expect_read("a,1,2\nTotal,1,2", "1 2; 1 2", "line 2: \"Total 1 2\"");
  expect_read("0,1\n1,-2.5\n3,4", "0 1; 1 -5/2; 3 4", "--skip-rows 1");
  expect_read("7,8,9\n5,1,-2.5\n6,3,4", sample, "", {.skip_rows = 1, .skip_columns = 1});
}

TEST(Tables, ATitleDoesNotChooseTheDelimiter) {
  expect_read("Table 3\n1,2\n3,4", "1 2; 3 4", "Table 3");
  expect_read(",,Title\n1,2,3\n4,5,6", "1 2 3; 4 5 6", "Title");
  expect_read("Table 3\nrow 1\t1\t2\nrow 2\t3\t4", "1 2; 3 4", "labels");
  expect_read("Table 3\na,1,2\nb,3,4\n,,", "1 2; 3 4", "labels");
}

TEST(Tables, RowNumbersDoNotPassForEntries) {
  const io::ReadOptions zeros{.empty_as_zero = true};
  expect_read(",0,1\n0,1,\n1,3,4", "1 0; 3 4", "labels", zeros);
  expect_read(",a,b\n0,1,\n1,3,", "1 0; 3 0", "labels", zeros);
  expect_read(",1,2\n1,,3\n2,3,", "0 1 2; 1 0 3; 2 3 0", "", zeros);
  expect_read("a b\n0  1  2\n1  3  4", "0 1 2; 1 3 4", "--skip-columns 1");
}

TEST(Tables, ATypoDoesNotPassForAHeader) {
  expect_refused("1,2O\n3,4", {"line 1, column 2", "\"2O\""});
  expect_refused("l,2\n3,4", {"line 1, column 1", "--skip-rows"});
  expect_refused("1O\n3\n4", {"line 1, column 1"});
  expect_refused("1,2\nx,4\n5,6", {"line 2, column 1", "--skip-columns 1"});
}

TEST(Tables, AmbiguityNamesTheCellAndTheFlag) {
  expect_refused("1,234;5\n6;7", {"line 1, column 1", "\"1,234\"", "--decimal"});
  expect_read("1,234;5\n6;7", "1234 5; 6 7", "", {.decimal = '.'});
  expect_read("1,234;5\n6;7", "617/500 5; 6 7", "", {.decimal = ','});
  expect_read("1,234;0,5\n1;2", "617/500 1/2; 1 2");
  expect_read("1,2;3,4", "6/5 17/5", "--delimiter semicolon");
  expect_read("1,234,567\n89,100,200", "1 234 567; 89 100 200", "--delimiter");
  expect_read("123,456,789", "123 456 789");
  expect_read("\"1,234\",0.5", "1234 1/2", "thousands");
  expect_read("1,234", "1 234", "--delimiter");
  expect_refused("1,000\n2,500", {"\"1,000\"", "--delimiter"});
  expect_read("1.234;5\n6;7", "617/500 5; 6 7", "--decimal comma");
  expect_read("1.234;0.5\n6;7", "617/500 1/2; 6 7");
  expect_refused("-,2\n3,4", {"line 1, column 1", "\"-\""});
  expect_refused("1,5;2.5", {"decimal comma", "decimal point"});

  expect_refused("1,,3\n4,5,6", {"line 1, column 2", "empty", "--empty-as-zero"});
  expect_refused("1,2\n3,", {"line 2, column 2", "empty"});
  expect_read("1,,3\n4,5,", "1 0 3; 4 5 0", "", {.empty_as_zero = true});
  expect_refused("1,2,3\n4,5", {"line 2", "2 entries", "line 1", "3 entries"});
  expect_refused("1,2\n\"3,4\n5,6", {"line 2", "quote"});
}

TEST(Tables, MessagesHoldNoControlCharacters) {
  EXPECT_EQ(read("1,2\n3,4\x1B[2J").error.find('\x1B'), std::string::npos);
}

TEST(Tables, AFlagIsAdvisedOnlyIfItLeavesAMatrix) {
  expect_refused("title\n1,2,x\n3,4,5\n6,7,8", {"--skip-rows 2"});
  expect_refused("7\n1,2\n3,4", {"1 entry", "--skip-rows 1"});
  for (const char* text : {"1,2O\n3,4", "50%\t2\n3\t4", "A = 1 2\n3 4\n5 6", "(0, 0)\t5\n(1, 1)\t7",
                           "1.0e+03   *\n1 2\n3 4", "1,2O", "1,2\n3,x", "[[1, x], [3, 4]]",
                           "[[1], [3, 4]]", "<<1,2>|<3,4>>", "1\n2,3\n4,5,6", "1 1/2,2\n3,4"}) {
    const std::string error = read(text).error;
    EXPECT_FALSE(error.empty()) << text;
    EXPECT_EQ(error.find("--skip"), error.npos) << error;
  }
}

TEST(Tables, ALabelledRowDoesNotPassForATitle) {
  for (const char* text : {"New York 7\nBoston 5", "Table 3\na 1\nb 2", "x1,\nx2,2\nx3,3",
                           "b = 1\n2\n3", "a 1\nb 2\n3"}) {
    expect_refused(text, {"ambiguous", "--skip-rows"});
  }
  expect_read("Table 3\na 1\nb 2", "1; 2", "labels", {.skip_rows = 1});
  expect_read("My vector,\na,1\nb,2", "1; 2", "My vector");
  expect_refused("Row 1 5\nRow 2 7", {"--skip-columns 2"});
  expect_read("Row 1,5\nRow 2,7", "5; 7", "labels");
  expect_read("   a\n0  5\n1  7", "5; 7", "labels");
  expect_read("   a  b\n7  1  2\n3  3  4", "1 2; 3 4", "labels");
  expect_read("x[1],1,2\nx[2],3,4", "1 2; 3 4", "labels");
  expect_read("Size (mm),Mass [kg]\n1,2\n3,4", "1 2; 3 4", "header");
}

TEST(Tables, ASizeBeforeTheEntriesIsNeverDataInSilence) {
  for (const char* text : {"2 3  1 2 3 4 5 6", "2 3\n1 2 3\n4 5 6", "2,3\n1,2,3,4,5,6"}) {
    expect_read(text, "1 2 3; 4 5 6", "size, 2 by 3");
  }
  expect_read("2\n1 2\n3 4", "1 2; 3 4", "size");
  expect_read("3  1 2 3", "1 2 3", "size");
  expect_read("2 2  1 2 3 4", "2 2 1 2 3 4", "", {.delimiter = ' '});
  expect_read("2 2 1 2 3 4", "2 2 1 2 3 4", "size");
  expect_read("2 2\n1 2\n3 4", "2 2; 1 2; 3 4", "--skip-rows 1");
  expect_read("3 3 3\n1 1 2\n2 2 4\n3 3 5", "3 3 3; 1 1 2; 2 2 4; 3 3 5", "%%MatrixMarket");
  expect_read("1 2\n3 4", "1 2; 3 4");
}

TEST(Tables, SpacesWithinACellAreNotTakenForDelimitersInSilence) {
  expect_refused("1 1/2\t2\n3\t4 1/4", {"\"1 1/2\"", "--delimiter space"});
  expect_refused("-1 1/2;2\n3;4", {"\"-1 1/2\"", "mixed fraction"});
  expect_read("1 1/2\t2\n3\t4 1/4", "1 1/2 2; 3 4 1/4", "", {.delimiter = ' '});
  expect_read("1 000\t2\n3\t4 000", "1 0 2; 3 4 0", "\"1 000\"");
}

TEST(Tables, ASpreadsheetsMarksAreNoComments) {
  for (const char* text : {"1,2\n#SPILL!,4\n5,6", "1;2\n#¡VALOR!;4\n5;6", "1\t2\n#####\t4\n5\t6",
                           "1\t2\t####\n3\t4\t####"}) {
    expect_refused(text, {"\"#"});
  }
  expect_read("####\n### Note!\n1\t2", "1 2");
  expect_read("#\ta\tb\n1\t3\t4\n2\t5\t6", "3 4; 5 6", "labels");
}

TEST(Tables, WhatATitleStatesIsChecked) {
  expect_read("3×2 Matrix{Int64}:\n 1 2\n 3 4", "1 2; 3 4", "cut short");
  expect_read("<1 x 2 integer matrix mod 7>\n[1 2]", "1 2", "--mod 7", {}, {.field_order = 5});
  expect_read("Over GF(2^3)\n1 2", "1 2", "--gf2 3");
  expect_refused("A = -\n1 2\n3 4", {"operator"});
  expect_read("2 2 7  1 2 3 4", "2 2 7 1 2 3 4", "modulus", {}, {.field_order = 7});
  expect_read("     a  b\nidx\n0    1  2\n1    3  4", "0 1 2; 1 3 4", "--skip-columns 1");
}

TEST(Tables, BlocksOfRowsGetANotice) {
  expect_read("1 2\n3 4\n\n5 6\n7 8", "1 2; 3 4; 5 6; 7 8", "line 4");
  expect_read("[1 2]\n[3 4]\n\n[5 6]\n[7 8]", "1 2; 3 4; 5 6; 7 8", "second matrix");
}

const Purpose binary{.field_order = 2};
const Purpose bytes{.field_order = 256, .field_bits = 8};

TEST(FiniteFields, RowsOfBitsAreNoDecimalsInSilence) {
  expect_read("100\n010", "1 0 0; 0 1 0", "row of bits", {}, binary);
  expect_read("100\n010", "100; 10", "", {.base = 10}, binary);
  expect_read("[100]\n[010]", "1 0 0; 0 1 0", "row of bits", {}, binary);
  for (const char* text : {"110\n101", "[110]\n[101]", "11|0\n10|1", R"(["110", "101"])"}) {
    expect_parts(read(text, {}, binary).notices, {"bits", "--delimiter none"});
  }
  expect_read("102\n211", "102; 211", "--delimiter none", {}, {.field_order = 3});
  expect_read("[110]\n[101]", "1 1 0; 1 0 1", "", {.delimiter = '\0'});
  expect_read("11|0\n10|1", "1 1 0; 1 0 1", "", {.delimiter = '\0'});
  expect_refused("[110, 101]", {"--delimiter none"}, {.delimiter = '\0'});
  expect_read("0b011 0b101", "3 5", "", {}, bytes);
  expect_read("10 0\n01 1", "10 0; 1 1", "--delimiter none", {}, binary);
  expect_read("012\n201", "12; 201", "--delimiter none", {}, {.field_order = 3});
  expect_read("100\n010", "100; 10", "bits");
  expect_read("H\n10 0\n01 2", "1 0 0; 0 1 2", "title", {.delimiter = '\0'});
  expect_refused("1-1\n011", {"line 1", "only digits"}, {.delimiter = '\0'});
}

TEST(FiniteFields, HexadecimalIsNoDecimalAndNoLabel) {
  for (const char* text :
       {"01 10\n20 04", "a7 01\nb2 03", "a7 ff\n01 02", "[[01, 10], [20, 04]]"}) {
    expect_refused(text, {"--base 16"}, {}, bytes);
  }
  expect_refused("1e02 1000", {"--base 16"}, {}, bytes);
  expect_read("a7 1\nb2 3", "1; 3", "--base 16", {}, bytes);
  expect_read("001 010", "1 10", "leading zero", {}, bytes);
  expect_read("key\na7 10\n0x2 1e1", "167 16; 2 481", "title", {.base = 16}, bytes);
  expect_read("[[a7, 10]]", "167 16", "", {.base = 16}, bytes);
  expect_read("011 101", "3 5", "", {.base = 2}, bytes);
  expect_refused("011 12", {"column 2", "base 2"}, {.base = 2}, bytes);
  expect_refused("1", {"2, 10 or 16"}, {.base = 8});
}

TEST(Limits, RefuseShortInputThatAsksForMuch) {
  expect_refused("1e999999999999", {"exponent", "limit"});
  expect_refused("1e-100001", {"exponent", "limit"});
  expect_refused(std::string().append(10'000'001, '1'), {"digits", "limit"});
  std::string many;
  for (int k = 0; k < 501; ++k) {
    many += "0e-100000 ";
  }
  expect_refused(many, {"add up", "limit"});
}

}  // namespace
}  // namespace residua::test
