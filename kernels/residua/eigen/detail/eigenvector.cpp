#include "residua/eigen/detail/eigenvector.hpp"

#include <algorithm>

namespace residua::detail {
namespace {

bool comes_before(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  if (f.degree() != g.degree()) {
    return f.degree() < g.degree();
  }
  if (f.degree() == 1) {
    return f[0] * g[1] > g[0] * f[1];
  }
  return std::lexicographical_compare(f.coefficients().rbegin(), f.coefficients().rend(),
                                      g.coefficients().rbegin(), g.coefficients().rend());
}

/// The sign of the leading coefficient of the first entry that is not 0.
int leading_sign(const IntegerMatrix& sequence) {
  for (std::size_t i = 0; i < sequence.cols(); ++i) {
    for (std::size_t j = 0; j < sequence.rows(); ++j) {
      if (sequence(j, i) != 0) {
        return sgn(sequence(j, i));
      }
    }
  }
  return 0;
}

}  // namespace

Eigenvector to_eigenvector(IntegerMatrix sequence, const mpz_class& denominator) {
  const std::size_t degree = sequence.rows() - 1;
  mpz_class scale = leading_sign(sequence);
  for (std::size_t j = degree; j-- > 0; scale *= denominator) {
    if (scale != 1) {
      for (mpz_class& coefficient : row_of(sequence, j)) {
        coefficient *= scale;
      }
    }
  }
  make_primitive(sequence);

  Eigenvector vector;
  vector.reserve(sequence.cols());
  for (std::size_t i = 0; i < sequence.cols(); ++i) {
    IntegerVector coefficients(degree);
    for (std::size_t power = 0; power < degree; ++power) {
      coefficients[power].swap(sequence(degree - 1 - power, i));
    }
    vector.emplace_back(std::move(coefficients));
  }
  return vector;
}

IntegerPolynomial with_scaled_variable(const IntegerPolynomial& f, const mpz_class& scale) {
  IntegerVector coefficients = f.coefficients();
  mpz_class power = 1;
  for (mpz_class& coefficient : coefficients) {
    coefficient *= power;
    power *= scale;
  }
  make_primitive(coefficients);
  return IntegerPolynomial(std::move(coefficients));
}

void sort_by_factor(std::vector<Eigenspace>& spaces) {
  std::sort(spaces.begin(), spaces.end(), [](const Eigenspace& left, const Eigenspace& right) {
    return comes_before(left.factor, right.factor);
  });
}

}  // namespace residua::detail
