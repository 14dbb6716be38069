#include <string>
#include <vector>

#include "residua/io/polynomial_reader.hpp"
#include "residua/io/polynomial_writer.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/integers.hpp"

namespace residua::test {
namespace {

std::string expanded(std::string_view text) {
  try {
    const auto [polynomial, variable] = io::parse_polynomial(text);
    return io::format_polynomial(polynomial, variable.empty() ? "x" : variable);
  } catch (const InvalidInput& error) {
    return error.what();
  }
}

TEST(Polynomials, ArePrintedFromTheHighestDegree) {
  EXPECT_EQ(io::format_polynomial(IntegerPolynomial{1, -3, 1}), "x^2 - 3*x + 1");
  EXPECT_EQ(io::format_polynomial(IntegerPolynomial{-1, 0, 0, -1}, "t"), "-t^3 - 1");
  EXPECT_EQ(io::format_polynomial(RationalPolynomial{0, mpq_class(-1, 2)}), "-1/2*x");
  EXPECT_EQ(io::format_polynomial(IntegerPolynomial{}), "0");
}

TEST(Polynomials, AreReadAsPeopleTypeThem) {
  for (const char* text :
       {"-3x^2+x-1", "-3*x**2 + x - 1", "x - 1 - 3 x ^ 2", "- 3*x^2 + 1*x^1 + -1*x^0",
        "−３x² + x − 1", "-x^2 - 2x^{2} + x^(1) - 1;", "f(x) = -3x^2 + x - 1",
        "# f\r\n-3x^2\r\n + x - 1\r\n", "x(1 - 3x) - 1", "-6x^2/2 + 1.0x - 0.1e1",
        "\xEF\xBB\xBF-3·x^2 + x - 1", R"({"coefficients": ["-3", "1", "-1"]})"}) {
    EXPECT_EQ(expanded(text), "-3*x^2 + x - 1") << text;
  }
  EXPECT_EQ(expanded("2lambda^2"), "2*lambda^2");
  EXPECT_EQ(expanded("λ² - λ"), "λ^2 - λ");
  EXPECT_EQ(expanded("x_1 + 2x_1"), "3*x_1");
  EXPECT_EQ(expanded("2e^2 + 3e + 1"), "2*e^2 + 3*e + 1");
  EXPECT_EQ(expanded("(t - 1/2)^2 (t + 1)"), "t^3 - 3/4*t + 1/4");
  EXPECT_EQ(expanded("-x^2 - 2^3"), "-x^2 - 8");
  EXPECT_EQ(expanded("x - x"), "0");
  EXPECT_EQ(expanded("010x^010"), "10*x^10");
}

TEST(Polynomials, AreReadFromSympysPoly) {
  EXPECT_EQ(expanded("Poly(x**2 - (x + 1)/2, x, domain='QQ')"), "x^2 - 1/2*x - 1/2");
  EXPECT_EQ(expanded("f = sp.PurePoly(lambda - 2, lambda)\n"), "lambda - 2");
  EXPECT_EQ(io::parse_polynomial("Poly(5, t)").variable, "t");
  expect_parts(expanded("Poly(x + 1, x, modulus=7)"), {"column 16", "modulus=7"});
  expect_parts(expanded("Poly(x + 1, x, domain='GF(7)')"), {"GF(7)"});
  expect_parts(expanded("Poly(y + 1, x)"), {"column 13", "one variable"});
  expect_parts(expanded("Poly(x + 1, x)**2"), {"**2"});
  expect_parts(expanded("Poly(x + $, x)"), {"column 10"});
}

TEST(Polynomials, ErrorsPointAtTheColumn) {
  EXPECT_EQ(expanded("x² + $"),
            "column 6: expected a number, a variable or (, but found \"$\"\n"
            "  \"x² + $\"\n"
            "        ^");
  expect_parts(expanded("x + y"), {"column 5", "second variable"});
  expect_parts(expanded("x^2 +"), {"column 6", "ends"});
  expect_parts(expanded("x^-1"), {"column 3", "whole number"});
  expect_parts(expanded("x^1.5"), {"column 3", "whole number"});
  expect_parts(expanded("x^2^3"), {"column 4"});
  expect_parts(expanded("x 2"), {"column 3"});
  expect_parts(expanded("1,5x"), {"column 2"});
  expect_parts(expanded("(x + 1"), {"column 7", "expected )"});
  expect_parts(expanded("x + 1)"), {"column 6"});
  expect_parts(expanded("1/x"), {"column 2", "only by a number"});
  expect_parts(expanded("x/0"), {"column 2", "zero"});
  expect_parts(expanded("2e+1"), {"column 1", "ambiguous"});
  expect_parts(expanded("nan*x"), {"column 1", "NaN"});
  expect_parts(expanded("[1 0 1]"), {"coefficients"});
  expect_parts(expanded("x + 1\nx - 1"), {"line 2, column 1"});
  expect_parts(expanded("x^2 - 1\n-x + 1"), {"line 2", "second polynomial"});
  EXPECT_EQ(expanded("x^2\n-x + 1"), "x^2 - x + 1");
  expect_parts(expanded("0x1f"), {"decimal"});
  expect_parts(expanded("sqrt(4)"), {"function"});
  expect_parts(expanded(""), {"empty"});
}

TEST(Polynomials, LimitsRefuseShortInputThatAsksForMuch) {
  for (const std::string& text :
       std::vector<std::string>{"x^99999999999", "x^1000000*x", "(x^1000)^1001", "(x + 1)^100000",
                                "(9^999)^999999", "1e999999999999*x", std::string(100'000, '(')}) {
    expect_parts(expanded(text), {"limit"});
  }
  EXPECT_EQ(io::parse_polynomial("(x + 1)^300").polynomial[2], 300 * 299 / 2);
  EXPECT_EQ(expanded(std::string(100'001, '-') + 'x'), "-x");
}

TEST(Polynomials, WhatIsPrintedReadsBack) {
  RandomIntegers random(1);
  for (int round = 0; round < 200; ++round) {
    std::vector<mpq_class> coefficients(random.between(0, 12));
    for (mpq_class& coefficient : coefficients) {
      coefficient = mpq_class(random.integer(random.between(1, 90))) / random.between(1, 4);
    }
    const RationalPolynomial polynomial(coefficients);
    const std::string text = io::format_polynomial(polynomial, round % 2 == 0 ? "x" : "e");
    EXPECT_TRUE(io::parse_polynomial(text).polynomial == polynomial) << text;
  }
}

}  // namespace
}  // namespace residua::test
