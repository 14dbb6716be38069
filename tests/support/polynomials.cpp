#include "tests/support/polynomials.hpp"

#include <utility>

namespace residua::test {
namespace {

using Fractions = std::vector<mpq_class>;

void reduce_by(Fractions& a, const Fractions& b) {
  while (a.size() >= b.size()) {
    const mpq_class factor = a.back() / b.back();
    for (std::size_t i = 0; i < b.size(); ++i) {
      a[a.size() - b.size() + i] -= factor * b[i];
    }
    while (!a.empty() && a.back() == 0) {
      a.pop_back();
    }
  }
}

}  // namespace

IntegerPolynomial random_polynomial(RandomIntegers& random, std::size_t degree, std::size_t bits,
                                    std::size_t spacing) {
  std::vector<mpz_class> coefficients(degree + 1);
  for (mpz_class& coefficient : coefficients) {
    if (random.between(1, spacing) == 1) {
      coefficient = random.integer(bits);
    }
  }
  while (coefficients.back() == 0) {
    coefficients.back() = random.integer(bits);
  }
  return IntegerPolynomial(std::move(coefficients));
}

IntegerPolynomial naive_product(const IntegerPolynomial& a, const IntegerPolynomial& b) {
  std::vector<mpz_class> result(a.coefficients().size() + b.coefficients().size());
  for (std::size_t i = 0; i < a.coefficients().size(); ++i) {
    for (std::size_t j = 0; a[i] != 0 && j < b.coefficients().size(); ++j) {
      mpz_addmul(result[i + j].get_mpz_t(), a[i].get_mpz_t(), b[j].get_mpz_t());
    }
  }
  return IntegerPolynomial(std::move(result));
}

IntegerPolynomial naive_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  Fractions a(u.coefficients().begin(), u.coefficients().end());
  Fractions b(v.coefficients().begin(), v.coefficients().end());
  while (!b.empty()) {
    reduce_by(a, b);
    a.swap(b);
  }
  // A monic polynomial times the least common multiple of its denominators is primitive.
  mpz_class denominator = 1;
  for (mpq_class& coefficient : a) {
    coefficient /= a.back();
    denominator = lcm(denominator, coefficient.get_den());
  }
  mpz_class content = 0;
  for (const IntegerPolynomial* polynomial : {&u, &v}) {
    for (const mpz_class& coefficient : polynomial->coefficients()) {
      content = gcd(content, coefficient);
    }
  }
  std::vector<mpz_class> result;
  for (const mpq_class& coefficient : a) {
    result.emplace_back(coefficient * denominator * content);
  }
  return IntegerPolynomial(std::move(result));
}

std::vector<GcdCase> known_gcd_cases() {
  return {
      {"both zero", {}, {}, {}},
      {"one zero", {}, {6, 0, -6}, {-6, 0, 6}},
      {"zero and a constant", {}, {-4}, {4}},
      {"two constants", {-12}, {18}, {6}},
      {"a constant", {-12}, {8, 0, 20}, {4}},
      {"only content in common", {6, 12}, {-9, 0, 3}, {3}},
      {"content and a factor", {2, 2}, {4, 4}, {2, 2}},
      {"equal, with a negative leading coefficient", {3, 1, -2}, {3, 1, -2}, {-3, -1, 2}},
      {"one divides the other", {-1, 2}, {-3, 6, -1, 2}, {-1, 2}},
      {"a power of x", {0, 0, 0, 5}, {0, 0, 3, 0, 0, 7}, {0, 0, 1}},
      {"a large root", {-7919, 1}, {-7919, -23756, 3}, {-7919, 1}},
      {"a repeated root", {-1, 3, -3, 1}, {3, -6, 3}, {1, -2, 1}},
      {"leading coefficients with more in common", {1, 7, 6}, {-1, 3, 4}, {1, 1}},
      {"the paper's example", {2, 1, 2, 1, 1, 0, 1}, {2, 0, 2, 0, 0, 0, 1, 0, 1}, {1, 0, 1}},
      {"vanishing subresultants", {-5, 2, 8, -3, -3, 0, 1, 0, 1}, {21, -9, -4, 0, 5, 0, 3}, {1}},
  };
}

GcdCase random_gcd_case(RandomIntegers& random, std::size_t max_degree, std::size_t max_bits) {
  const std::size_t spacing = random.between(1, 3);
  const auto factor = [&] {
    const std::size_t degree = random.between(0, max_degree);
    return random_polynomial(random, degree, random.between(1, max_bits), spacing);
  };
  const IntegerPolynomial common = factor();
  const IntegerPolynomial u = naive_product(common, factor());
  const IntegerPolynomial v = naive_product(common, factor());
  return {"random", u, v, naive_gcd(u, v)};
}

}  // namespace residua::test
