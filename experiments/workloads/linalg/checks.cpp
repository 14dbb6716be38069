#include "experiments/workloads/linalg/checks.hpp"

#include <cstddef>
#include <random>
#include <vector>

#include "residua/bench.hpp"

namespace residua::bench {
namespace {

using Vector = std::vector<mpz_class>;
using View = MatrixView<const mpz_class>;

/// Not drawn from the experiment's seed, so that no input can depend on it.
Vector random_vector(std::size_t size) {
  Random random(std::random_device{}());
  Vector result(size);
  for (mpz_class& entry : result) {
    entry = random.word();
  }
  return result;
}

Vector times(View a, const Vector& v) {
  Vector result(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      mpz_addmul(result[i].get_mpz_t(), a(i, j).get_mpz_t(), v[j].get_mpz_t());
    }
  }
  return result;
}

Vector scaled(const mpz_class& factor, Vector v) {
  for (mpz_class& entry : v) {
    entry *= factor;
  }
  return v;
}

bool is_well_formed(const RationalMatrix& x, std::size_t rows, std::size_t cols) {
  if (x.rows() != rows || x.cols() != cols || x.denominator() <= 0) {
    return false;
  }
  mpz_class common = x.denominator();
  for (const mpz_class& entry : x.numerators()) {
    if (common != 1) {
      common = gcd(common, entry);
    }
  }
  return common == 1;
}

/// Whether a b = c. Requires shapes that fit.
bool is_product(const RationalMatrix& a, const RationalMatrix& b, const RationalMatrix& c) {
  const Vector v = random_vector(c.cols());
  return scaled(c.denominator(), times(a.numerators(), times(b.numerators(), v))) ==
         scaled(a.denominator() * b.denominator(), times(c.numerators(), v));
}

/// Whether p q p = scale p, and q p is symmetric.
bool meets_two_conditions(View p, View q, const mpz_class& scale) {
  const Vector v = random_vector(p.cols());
  const Vector image = times(p, v);
  const Vector projected = times(q, image);
  return times(p, projected) == scaled(scale, image) &&
         times(p.transposed(), times(q.transposed(), v)) == projected;
}

}  // namespace

bool verify_inverse(const IntegerMatrix& a, const RationalMatrix& x) {
  const Vector v = random_vector(a.rows());
  return is_well_formed(x, a.cols(), a.rows()) &&
         times(a, times(x.numerators(), v)) == scaled(x.denominator(), v);
}

bool verify_solution(const RationalMatrix& a, const RationalMatrix& x, const RationalMatrix& b) {
  return is_well_formed(x, a.cols(), b.cols()) && is_product(a, x, b);
}

bool verify_rational_product(const RationalMatrix& a, const RationalMatrix& b,
                             const RationalMatrix& c) {
  return is_well_formed(c, a.rows(), b.cols()) && is_product(a, b, c);
}

bool verify_pseudoinverse(const IntegerMatrix& a, const RationalMatrix& x) {
  return is_well_formed(x, a.cols(), a.rows()) &&
         meets_two_conditions(a, x.numerators(), x.denominator()) &&
         meets_two_conditions(x.numerators(), a, x.denominator());
}

}  // namespace residua::bench
