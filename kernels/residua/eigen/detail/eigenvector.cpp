#include "residua/eigen/detail/eigenvector.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "residua/core/detail/parallel.hpp"
#include "residua/simd/active_tuning.hpp"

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

Eigenvector to_eigenvector(IntegerMatrix sequence, const mpz_class& denominator, int threads) {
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

  // Entries are moved in groups, so that each row is read by whole cache lines.
  constexpr std::size_t group = 16;
  Eigenvector vector(sequence.cols());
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
        entries[i].push_back(std::move(sequence(j, first + i)));
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      vector[first + i] = IntegerPolynomial(std::move(entries[i]));
    }
  });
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
