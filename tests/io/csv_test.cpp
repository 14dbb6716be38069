#include "text/csv.hpp"

#include <gtest/gtest.h>

#include <string>
#include <string_view>

namespace residua::text {
namespace {

/// The rows as "LINE:[cell][cell] ", and then "open:LINE" if a quote is never closed.
std::string split(std::string_view text, char delimiter = ',') {
  const CsvRows csv = split_csv(filled_lines(text), delimiter);
  std::string shown;
  for (const Row& row : csv.rows) {
    shown += std::to_string(row.line) + ':';
    for (const std::string& cell : row.cells) {
      shown += '[' + cell + ']';
    }
    shown += ' ';
  }
  return csv.unclosed_line ? shown + "open:" + std::to_string(*csv.unclosed_line) : shown;
}

TEST(Csv, CellsAreTrimmedAndMayBeEmpty) {
  EXPECT_EQ(split(" a ,\tb c,,\n\n,é"), "1:[a][b c][][] 3:[][é] ");
  EXPECT_EQ(split("\ta\t\t b", '\t'), "1:[][a][][b] ");
  EXPECT_EQ(split("  a \t \"b c\"  d ", ' '), "1:[a][b c][d] ");
  EXPECT_EQ(split("a,b\r\n\r\n\"c\"\r\n"), "1:[a][b] 3:[c] ");
}

TEST(Csv, QuotesHoldDelimitersQuotesAndLines) {
  EXPECT_EQ(split(R"( "a,b" ,"say ""hi""","")"), R"(1:[a,b][say "hi"][] )");
  EXPECT_EQ(split("\"a\nb\",c\nd"), "1:[a\nb][c] 3:[d] ");
}

TEST(Csv, StrayQuotesAreOrdinaryCharacters) {
  EXPECT_EQ(split(R"(5" disk,a""b,"x"y")"), R"(1:[5" disk][a""b][x"y] )");
}

TEST(Csv, ARowWithAnUnclosedQuoteIsLeftOut) {
  EXPECT_EQ(split("a\nb,\"c\nd"), "1:[a] open:2");
  EXPECT_EQ(split(R"("a"",b)"), "open:1");
}

}  // namespace
}  // namespace residua::text
