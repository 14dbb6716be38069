// Matrices as programs and papers show them.

#include <string>

#include "tests/io/reading.hpp"
#include "text/message.hpp"

namespace residua::test {
namespace {

using text::concat;

constexpr std::string_view integers = "1 2; 3 4";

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

TEST(Brackets, HoldTuplesAndEachLanguagesFractions) {
  for (const char* text :
       {"[(1, -2.5), (3, 4)]", "((1, -2.5),\n (3, 4),\n)", "(1, -2.5)\n(3, 4)",
        "([1, -2.5], [3, 4])", "[1 -5//2; 3 4]", "Rational{Int64}[1//1 -5//2; 3//1 4//1]",
        "[1, ...\n-2.5; 3...\n4]", "A = ...\n[ ...\n1 -2.5; ... % first\n3 4]; % done",
        "[[1, -sp.Rational(5, 2)], [mpz(3), 4]]"}) {
    expect_read(text, sample);
  }
  expect_read("2×2 Matrix{Rational{Int64}}:\n 1//1  -5//2\n 3//1  4//1", sample, "Matrix{");
}

TEST(Brackets, ThatLanguagesReadDifferentlyAreNotSettledInSilence) {
  expect_read("[[1, 2] [3, 4]]", integers, "Julia");
  expect_read("[[7//2]]", "7/2", "Python");
  expect_read("[1 2, 3]", "1 2 3", "MATLAB");
  expect_read("Matrix([1, 2])", "1 2", "SymPy");
  expect_refused("[[1 1/2, 2], [3, 4 1/4]]", {"commas", "spaces"});
  expect_refused("[1; 2;; 3; 4]", {"Julia"});
  expect_refused("[[1; 2], [3; 4]]", {"column"});
  expect_refused("(5)\n(3)", {"\"(5)\"", "ambiguous"});
  expect_refused("{1, 2,\n3, 4}", {"line 1", "may or may not"});
  expect_refused("[1 2;\n...\n3 4]", {"left out"});
  expect_refused("[1, 2; 3, 4] % p", {"% p"});
  expect_refused("[1, 2}", {"expected \"]\""});
  expect_refused("[[Fraction('1 1/2'), mpz('10', 2)]]", {"Fraction('1 1/2')"});
  expect_refused("[[mpz('10', 2)]]", {"mpz"});
}

TEST(Wrappers, ThatLeaveTheMatrixAloneAreRead) {
  for (const char* text :
       {"Out[7]= {{1, 2}, {3, 4}}", "In[1]:= m = {{1, 2}, {3, 4}} // MatrixForm",
        "MatrixForm[{{1, 2}, {3, 4}}]", "i1 : M = matrix {{1,2},{3,4}}", "A: matrix([1,2],[3,4])$",
        ">>> a = np.array([[1, 2],\n...   [3, 4]], dtype='uint8', order='F')",
        "Out[3]:\narray([[1, 2], [3, 4]])", "matrix(ZZ, 2, 2, [1, 2,\n3, 4])",
        "matrix(QQ, 2, [1, 2, 3, 4], sparse=True)", "matrix(ZZ, 2, 2, [[1, 2], [3, 4]])",
        "flint.fmpz_mat(2, 2, [1, 2, 3, 4])", "DomainMatrix([[1, 2], [3, 4]], (2, 2), ZZ)",
        "sp.Matrix(np.array(((1, 2), (3, 4)))).tolist()", "csr_matrix([[1, 2], [3, 4]])",
        "uint8([1 2; 3 4])", "m := [[1, 2], [3, 4]];;\ngap>", "[1 2 % first\n3 4] % my matrix",
        "print(array([[1, 2], [3, 4]], dtype='>i4')).copy()"}) {
    expect_read(text, integers);
  }
  expect_read("A^-1 = [[1, 2], [3, 4]]", integers, "\"A^-1 =\"");
}

TEST(Wrappers, ThatMayChangeTheMatrixAreRefusedByName) {
  const std::string a = "[[1, 2], [3, 4]]";
  for (const std::string before :
       {"1/3 * np.array", "-Matrix", "np.diag", "np.linalg.inv", "A *= array"}) {
    expect_refused(concat(before, '(', a, ')'), {'"' + before + '"'});
    expect_refused(concat(before, "(\n", a, ')'), {'"' + before + '"'});
  }
  for (const std::string after : {".T", "/ 2", "**-1", "% 7", "// 2", "'", "[0]", "// Transpose"}) {
    expect_refused(concat("np.array(", a, ", dtype=int) ", after), {'"' + after + '"'});
  }
  expect_refused("np.array(" + a + " * 2)", {"* 2"});
  expect_refused("np.array(" + a + ", ndmin=3)", {"ndmin=3"});
  expect_refused("matrix(c(1, 2, 3, 4), 2)", {"c("});
  expect_refused("csr_matrix(([1, 2], [0, 1], [0, 1]))", {"csr_matrix"});
  expect_refused("sparse([1 2], [1 2], [3 4])", {"argument"});
  expect_refused("np.array([[1.5]], dtype=int)", {"dtype=int", "whole number"});
  expect_refused("np.array([[256]], dtype=np.uint8)", {"uint8", "0 to 255"});
  expect_refused("matrix(ZZ, 2, 3, [1, 2, 3, 4])", {"2 by 3"});
  expect_refused("Matrix(ZZ, 2, [1, 2, 3, 4, 5, 6])", {"2 by 2"});
  expect_refused(R"({"matrix": [[1]], "scale": 2})", {"scale"});
}

TEST(Wrappers, ThatNameAFieldMustAgreeWithThePurpose) {
  for (const char* text : {"matrix(GF(7), [[1, 2], [3, 4]])", "GF([[1, 2], [3, 4]], order=7)",
                           "galois.GF(7)([[1, 2], [3, 4]])", "nmod_mat(2, 2, [1, 2, 3, 4], 7)",
                           "matrix(ZZ/7, {{1, 2}, {3, 4}})", "Mod([1, 2; 3, 4], 7)"}) {
    expect_read(text, integers, "", {}, {.field_order = 7});
    expect_refused(text, {"rationals", "--mod 7"});
    expect_refused(text, {"GF(5)", "--mod 7"}, {}, {.field_order = 5});
  }
  const Purpose bytes{.field_order = 256, .field_bits = 8, .assumed_polynomial = "0x187"};
  expect_read("GF([[1, 2], [3, 4]], order=2^8)", integers, "0x187", {}, bytes);
  expect_refused("GF([[1, 2], [3, 4]], order=2**8)", {"--gf2 8:POLY"});
  expect_read("gf([1 2; 3 4], 8)", integers, "0x187", {}, bytes);
  expect_refused("matrix(Zmod(256), [[1]])", {"Zmod(256)"}, {}, bytes);
  expect_refused("matrix(GF(2^8), [[2]])", {"0 to 1"}, {}, bytes);
  expect_read("matrix(QQ, [[1]])", "1", "rationals", {}, bytes);
}

TEST(Wrappers, NameAnyModulusButDoNotTakeAFieldForTheRingOfItsSize) {
  const Purpose goldilocks{.field_order = mpz_class("18446744069414584321")};
  expect_read("matrix(GF(2^64 - 2^32 + 1), [[5]])", "5", "", {}, goldilocks);
  expect_refused("matrix(GF(2**64-2**32+1), [[5]])", {"--mod 18446744069414584321"});
  expect_refused("matrix(GF(2^64 - 2^32 - 1), [[5]])", {"GF(18446744069414584321)"}, {},
                 goldilocks);
  expect_refused("matrix(GF(2^64 - n), [[5]])", {"is not known"}, {}, goldilocks);
  expect_read("matrix(Zmod(26), [[5]])", "5", "", {}, {.field_order = 26});
  expect_refused("matrix(Zmod(26), [[5]])", {"--mod 26"});
  expect_refused("GF([[5]], order=2^8)", {"modulo 256", "--gf2 8"}, {}, {.field_order = 256});
  expect_refused("matrix(GF(9), [[2]])", {"modulo 9", "only ones"}, {}, {.field_order = 9});
}

TEST(Wrappers, DoNotComputeAnOrderOfMillionsOfDigits) {
  const std::string power = std::string(100, '9') + "^1000";
  expect_read("matrix(GF(2^2, 4), [[1]])", "1", "", {}, {.field_order = 256, .field_bits = 8});
  expect_refused("matrix(GF(" + power + "), [[1]])", {"names a finite field"});
  // An order past a limit is not computed, so the call is not taken for a field.
  expect_refused("matrix(GF(2, 65537), [[1]])", {"is not known"});
  expect_refused("matrix(GF(" + power + ", 1000), [[1]])", {"is not known"});
  expect_refused("gf([1], 100000, 100000)", {"is not known"});
}

TEST(FlatLists, AreColumnsWhereOneIsNeeded) {
  const Purpose column{.column_length = 3};
  for (const char* text :
       {"[1, 2, 3]", "array([1, 2,\n 3])", "[1 2 3]", "(1, 2, 3)", "b <- c(1, 2, 3)",
        "Mat([1, 2, 3]~)", "1,2,3", "Matrix([1, 2, 3])", "[1] 1 2\n[3] 3"}) {
    expect_read(text, "1; 2; 3", "", {}, column);
  }
  expect_read("[[1, 2, 3]]", "1 2 3", "", {}, column);
  expect_read("[1, 2]", "1 2", "", {}, column);
}

TEST(Latex, IsReadWithItsFractions) {
  for (const char* text :
       {R"(\begin{bmatrix} 1 & -\frac{5}{2} \\ 3 & 4 \end{bmatrix})",
        R"($\displaystyle \left[\begin{matrix}1 & - \frac{5}{2}\\3 & 4\end{matrix}\right]$)",
        R"(\[ \mathbf{A}_1 = \begin{pmatrix} 1 & \dfrac{-5}2 \\[2pt]
          \tfrac62 & \phantom{-}4 \\ \end{pmatrix}. \])",
        "1 & -2.5 \\\\\n3 & 4"}) {
    expect_read(text, sample);
  }
  expect_read(
      "\\begin{align*}\nA &= \\left(\\begin{array}{r|r}\n1 & -2.5 \\\\ % first\n\\hline 3 & 4\n"
      "\\end{array}\\right)\n\\end{align*}",
      sample);
  const std::string a = R"(\begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix})";
  expect_read(R"(\begin{vmatrix} 1 & 2 \\ 3 & 4 \end{vmatrix})", integers, "determinant");
  expect_refused(R"(A = \frac{1}{2})" + a, {R"("\frac{1}{2}")"});
  expect_refused(a + "^{-1}", {"^{-1}"});
  expect_refused(a + a, {"second matrix"});
  expect_refused(R"(\begin{bmatrix} 2\frac12 \end{bmatrix})", {R"(2\frac12)"});
  expect_refused(R"(\begin{bmatrix} 1 & \cdots & 2 \end{bmatrix})", {"left out"});
  expect_refused(R"(\begin{bmatrix} 1 & 2 & \end{bmatrix})", {"empty"});
  expect_refused(R"(\begin{bmatrix} 1 & 2)", {R"(\end{bmatrix})"});
}

TEST(R, PrintsAreRead) {
  expect_read("     [,1] [,2]\n[1,]    1 -2.5\n[2,]    3  4.0", sample);
  expect_read("> A\n     [,1]\n[1,] 1\n[2,] 3\n     [,2]\n[1,] -2.5\n[2,] 4", sample, "> A");
  expect_read("     a b\n[1,] 1 2\n[2,] 3 4", integers, "columns");
  expect_read("  [,1] [,2]\na 1 2\nb 3 4", integers, "rows");
  expect_refused("     [,1] [,2]\n[1,] 1 2\n[3,] 3 4", {"line 3", "[2,]"});
  expect_refused("     [,3] [,4]\n[1,] 1 2\n[2,] 3 4", {"line 1", "[,1]"});
  expect_refused("     [,1]\n[1,] 1\n[2,] 3\n     [,2]\n[1,] 2", {"line 4"});
  expect_refused("     [,1]\n[1,] 1\n [ reached getOption(\"max.print\") ]", {"line 3", "in full"});
}

TEST(SymPy, DrawingsAreRead) {
  expect_read("⎡1  -5/2⎤\n⎢       ⎥\n⎣3   4  ⎦", sample);
  expect_read("[1  -5/2]\n[       ]\n[3   4  ]", sample);
  expect_read("⎡-11    ⎤\n⎢────  2⎥\n⎢ 12    ⎥\n⎢       ⎥\n⎣ 3    4⎦", "-11/12 2; 3 4");
  expect_refused("⎡    2⎤\n⎢1  3 ⎥\n⎢     ⎥\n⎣3  4 ⎦", {"line 2"});
  expect_refused("⎡1  2⎤\n⎢    ⎥\n⎢3  4⎥", {"ends"});
  expect_refused("⎡1⎤\n⎣3⎦\n⎡1⎤\n⎣3⎦", {"second matrix"});
}

}  // namespace
}  // namespace residua::test
