#include "residua/eigen/detail/eigenvector.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "residua/core/detail/parallel.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// The sign of the leading coefficient of the first vector's first entry that is not 0.
int leading_sign(const IntegerMatrix& rows, std::size_t degree) {
  for (std::size_t i = 0; i < rows.cols(); ++i) {
    for (std::size_t j = 0; j < degree; ++j) {
      if (rows(j, i) != 0) {
        return sgn(rows(j, i));
      }
    }
  }
  return 0;
}

/// Moves vector k out of the rows of a chain.
Eigenvector take_vector(IntegerMatrix& rows, std::size_t degree, std::size_t k, int threads) {
  // Entries are moved in groups, so that each row is read by whole cache lines.
  constexpr std::size_t group = 16;
  Eigenvector vector(rows.cols());
  const int team = degree < simd::tuning().eigen.min_parallel_degree ? 1 : threads;
  parallel_for(team, (vector.size() + group - 1) / group, [&](std::size_t task) {
    const std::size_t first = task * group;
    const std::size_t count = std::min(group, vector.size() - first);
    std::array<IntegerVector, group> entries;
    for (std::size_t i = 0; i < count; ++i) {
      entries[i].reserve(degree);
    }
    for (std::size_t j = degree; j-- > 0;) {
      for (std::size_t i = 0; i < count; ++i) {
        entries[i].push_back(std::move(rows(k * degree + j, first + i)));
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      vector[first + i] = IntegerPolynomial(std::move(entries[i]));
    }
  });
  return vector;
}

}  // namespace

JordanChain to_chain(IntegerMatrix rows, std::size_t degree, std::size_t length,
                     const mpz_class& denominator, int threads) {
  // The eigenvalue of a is the denominator times the new one, and so is each step of the chain.
  mpz_class vector_scale = leading_sign(rows, degree);
  for (std::size_t k = 0; k < length; ++k, vector_scale *= denominator) {
    mpz_class scale = vector_scale;
    for (std::size_t j = degree; j-- > 0; scale *= denominator) {
      if (scale != 1) {
        for (mpz_class& coefficient : row_of(rows, k * degree + j)) {
          coefficient *= scale;
        }
      }
    }
  }
  make_primitive(rows);
  JordanChain chain(length);
  for (std::size_t k = 0; k < length; ++k) {
    chain[k] = take_vector(rows, degree, k, threads);
  }
  return chain;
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

}  // namespace residua::detail
