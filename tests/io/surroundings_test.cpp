// Whatever stands before or after a matrix is refused, quoted in a notice, or harmless.

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "tests/io/reading.hpp"
#include "tests/support/integers.hpp"

namespace residua::test {
namespace {

const std::string entries = "1 0 1; 0 1 1";

/// That matrix in each format. In a table, further numbers are further entries.
const std::vector<std::string> tables = {"1,0,1\n0,1,1", "1 0 1\n0 1 1"};
const std::vector<std::string> closed_forms = {
    "[[1, 0, 1], [0, 1, 1]]",
    "[1 0 1; 0 1 1]",
    "((1, 0, 1), (0, 1, 1))",
    "np.array([[1, 0, 1],\n [0, 1, 1]], dtype=int)",
    "matrix(ZZ, 2, 3, [1, 0, 1, 0, 1, 1])",
    "matrix{{1, 0, 1}, {0, 1, 1}}",
    R"({"matrix": [["1", "0", "1"], ["0", "1", "1"]]})",
    R"(\begin{bmatrix} 1 & 0 & 1 \\ 0 & 1 & 1 \end{bmatrix})",
    "     [,1] [,2] [,3]\n[1,] 1 0 1\n[2,] 0 1 1",
    "⎡1  0  1⎤\n⎢       ⎥\n⎣0  1  1⎦",
    "%%MatrixMarket matrix coordinate pattern general\n2 3 4\n1 1\n1 3\n2 2\n2 3",
    "2 3 M\n1 1 1\n1 3 1\n2 2 1\n2 3 1\n0 0 0",
    "# name: A\n# type: matrix\n# rows: 2\n# columns: 3\n 1 0 1\n 0 1 1",
    "3 2\n2 2\n1 1 2\n2 2\n1\n2\n1 2\n1 3\n2 3"};

const std::vector<std::string> fragments = {
    "-", "+",   "*",       "/",     "^",   "@",     "2",   "1/3", "0.5",      "(", ")",
    "[", "]",   "{",       "}",     "'",   ".T",    ",",   ";",   "=",        ":", "inv",
    "x", "A =", "np.diag", "mod 7", "[5]", "[[5]]", "...", "\\",  "\\frac12", "&", "|",
    "$", "<",   ">",       "\"",    "!",   "~",     "%",   "//",  "²",        "×"};

// The grammar of harmless text, written apart from the readers.
const std::string name = "([A-Za-z.{}\\]|²)([A-Za-z0-9. {}\\]|²)*";
const std::string harmless_before =
    "([ \n$]|>|\\\\[[(]|" + name + "[ \n]*(&?=|:=?|<-)( *\\.\\.\\.)?)*";
const std::string harmless_after =
    "[ \n$]*([;,:.]|;;|;+[ \n]*(%|//)[^\n]*|[,:$]? *% *[A-Za-z]{2}[^\n]*)?([ \n$>]|\\\\[])])*";
/// Empty cells and rules.
const std::string table_frame = "([ \n,\"]|[-=:+ ]{3,})*";

bool matches(const std::string& text, const std::string& pattern) {
  return testing::Value(text, testing::MatchesRegex(pattern));
}

/// The lines of `text` that are no comments and that no notice quotes.
std::string unaccounted(const std::string& text, const std::string& notices, bool begins_line) {
  std::string left;
  for (const text::Line& line : text::filled_lines(text)) {
    const std::string words(text::trim(line.text));
    const bool is_comment = (begins_line || line.number > 1) && matches(words, "(%|//).*");
    if (!is_comment &&
        notices.find("line " + std::to_string(line.number) + ": skipped") == notices.npos) {
      left += words + '\n';
    }
  }
  return left;
}

std::string random_text(RandomIntegers& random) {
  std::string text;
  for (auto count = random.between(1, 3); count > 0; --count) {
    text += fragments[random.between(0, fragments.size() - 1)];
    text += std::vector{"", " ", "\n"}[random.between(0, 2)];
  }
  return text;
}

/// Empty if the reader has accounted for the added text.
std::string fault(const std::string& matrix, std::string added, bool is_before, bool is_table) {
  // Attached to a number, text would make another number or a comment.
  const char neighbour = is_before ? matrix.front() : matrix.back();
  if (text::is_digit(neighbour) || text::is_one_of(neighbour, " #%") ||
      (is_before && matches(added, "(.*\n)? *(%|//)[^\n]*"))) {
    added = is_before ? added + '\n' : '\n' + added;
  }
  // Letters before "np" would only give the module another name.
  added += is_before && matrix.starts_with("np") ? " " : "";
  const std::string text = is_before ? added + matrix : matrix + added;
  const Reading reading = read(text, {}, {.field_order = 2});
  if (!reading.error.empty()) {
    return "";
  }
  if (matrix.starts_with("\\begin")) {
    added = added.substr(0, added.find('%'));
  }
  const std::string left = unaccounted(added, is_before ? reading.notices : "", is_before);
  const bool is_harmless = reading.entries == entries
                               ? matches(left, is_table    ? table_frame
                                               : is_before ? harmless_before
                                                           : harmless_after)
                               : is_table && matches(added, ".*[0-9].*") &&
                                     reading.entries.find(entries) != entries.npos;
  return is_harmless ? "" : text + "\nis read as " + reading.entries + '\n' + reading.notices;
}

TEST(Surroundings, AreRefusedQuotedOrHarmless) {
  constexpr int rounds = 4000;
  RandomIntegers random(1);
  for (const std::vector<std::string>* forms : {&tables, &closed_forms}) {
    for (const std::string& matrix : *forms) {
      expect_read(matrix, entries, "", {}, {.field_order = 2});
      for (int round = 0; round < rounds; ++round) {
        EXPECT_EQ(fault(matrix, random_text(random), round % 2 == 0, forms == &tables), "");
      }
    }
  }
}

TEST(Surroundings, AnUnknownCallIsNeverDropped) {
  constexpr int rounds = 500;
  RandomIntegers random(2);
  for (int round = 0; round < rounds; ++round) {
    const std::string before = "f(" + random_text(random);
    const std::string after = random_text(random) + ')';
    for (const std::string& matrix : closed_forms) {
      const std::string text = std::string(before).append(matrix).append(after);
      const Reading reading = read(text);
      // A title such as "f()" is closed, and is quoted.
      EXPECT_TRUE(!reading.error.empty() || reading.notices.find("\"f(") != std::string::npos)
          << text;
    }
  }
}

}  // namespace
}  // namespace residua::test
