#include <string>

#include "residua/io/detail/encoding.hpp"
#include "tests/io/reading.hpp"

namespace residua::test {
namespace {

using namespace std::string_literals;

constexpr std::string_view sample = "1 -5/2; 3 4";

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
  EXPECT_EQ(io::detail::decode_text("\xEF\xBB\xBFname: −１\r\nb\rc\n"), "name: −１\nb\nc\n");
}

TEST(Encodings, BinaryFilesAreNamed) {
  expect_refused("PK\3\4 rest", {"workbook"});
  expect_refused("\x1F\x8B rest", {"gzip"});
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
  expect_read("Table 3\nrow 1\t1\t2\nrow 2\t3\t4", "1 2; 3 4", "labels");
  expect_read("Table 3\na,1,2\nb,3,4\n,,", "1 2; 3 4", "labels");
}

TEST(Tables, RowNumbersDoNotPassForEntries) {
  const io::ReadOptions zeros{.empty_as_zero = true};
  expect_read(",0,1\n0,1,\n1,3,4", "1 0; 3 4", "labels", zeros);
  expect_read(",a,b\n0,1,\n1,3,", "1 0; 3 0", "labels", zeros);
  expect_read(",1,2\n1,,3\n2,3,", "0 1 2; 1 0 3; 2 3 0", "", zeros);
  expect_read("   a  b\n0  1  2\n1  3  4", "0 1 2; 1 3 4", "--skip-columns 1");
}

TEST(Tables, ATypoDoesNotPassForAHeader) {
  expect_refused("1,2O\n3,4", {"line 1, column 2", "\"2O\"", "--skip-rows"});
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

TEST(Brackets, AreReadAsProgramsPrintThem) {
  for (const char* text :
       {"[[1, -2.5], [3, 4]]", "[[ 1.  -2.5]\n [ 3.   4. ]]", "array([[1. , -2.5],\n  [3. , 4. ]])",
        "[[1 -5/2]\n[3 4]\n]", "[1, -5/2; 3, 4]", "%1 = [1, -5/2; 3, 4]", "[1 -5/2]\n\n[3    4]",
        "A = [1 -2.5\n     3 4];", "{{1, -5/2}, {3, 4}}", "Matrix([[1, -5/2], [3, 4]])",
        "[[Fraction(1, 1), Fraction(-5, 2)], [3, 4]]", "[1 ...\n -2.5; 3 4]",
        R"({"matrix": [["1", "-5/2"], ["3", "4"]]})"}) {
    expect_read(text, sample);
  }
  expect_read("A =\n\n     1  -2.5\n     3     4", sample, "A =");
  expect_read("[1.000 E-5, 2.50 E20]", "1/100000 250000000000000000000");
  expect_read("[1, 2]~", "1; 2");
  expect_read(R"({"value": "-3/4"})", "-3/4");
}

TEST(Brackets, ThatAreDamagedAreRefused) {
  expect_refused("[[1, 2], [3, 4]", {"closed"});
  expect_refused("[[1, 2], [3]]", {"1 entry", "2 entries"});
  expect_refused("[[1, ..., 2], [3, ..., 4]]", {"left out"});
  expect_refused("A =\n  1.0e+03 *\n  1.0 2.0\n  3.0 4.0", {"line 2", "mat2str"});
  expect_refused("[[1, 2]]\n[[3, 4]]", {"line 2", "second matrix"});
  expect_refused(std::string(100'000, '['), {"limit"});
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
