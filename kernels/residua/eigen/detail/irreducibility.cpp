#include "residua/eigen/detail/irreducibility.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/core/detail/parallel.hpp"
#include "residua/modp/blas.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

using Word = std::uint8_t;
using Field = modp::PrimeField<Word>;
/// Coefficients from the constant term up.
using ModularPolynomial = std::vector<Word>;

/// The search gives up after the work of this many complete factorisations, but a polynomial of
/// low degree gets at least the first dozen primes.
constexpr std::size_t max_factorisations = 8;
constexpr std::size_t min_budget = 150;

void trim(ModularPolynomial& f) {
  while (!f.empty() && f.back() == 0) {
    f.pop_back();
  }
}

void add_multiple(const Field& field, Word factor, const ModularPolynomial& x,
                  VectorView<Word> sum) {
  if (x.size() > simd::tuning().eigen.max_scalar_terms) {
    modp::axpy(field, factor, x, sum, sum);
    return;
  }
  for (std::size_t i = 0; i < x.size(); ++i) {
    sum[i] = field.reduce(unsigned{sum[i]} + factor * x[i]);
  }
}

/// Leaves the remainder in f and returns the quotient. Requires that g is trimmed and not 0.
ModularPolynomial divide(const Field& field, ModularPolynomial& f, const ModularPolynomial& g) {
  const Word inverse = field.inverse(g.back());
  ModularPolynomial quotient(std::max(f.size() + 1, g.size()) - g.size());
  for (std::size_t shift = quotient.size(); shift-- > 0; f.pop_back()) {
    if (f.back() != 0) {
      quotient[shift] = field.multiply(f.back(), inverse);
      add_multiple(field, field.negate(quotient[shift]), g, {&f[shift], g.size()});
    }
  }
  trim(f);
  return quotient;
}

ModularPolynomial gcd(const Field& field, ModularPolynomial f, ModularPolynomial g) {
  while (!g.empty()) {
    divide(field, f, g);
    f.swap(g);
  }
  return f;
}

/// Column j is x^(jp) modulo f, so the matrix raises a polynomial to the power p.
Matrix<Word> frobenius_matrix(const Field& field, const ModularPolynomial& f) {
  const std::size_t degree = f.size() - 1;
  Matrix<Word> matrix(degree, degree);
  ModularPolynomial power = {1};
  for (std::size_t j = 0; j < degree; ++j) {
    for (std::size_t i = 0; i < power.size(); ++i) {
      matrix(i, j) = power[i];
    }
    power.insert(power.begin(), field.modulus(), 0);
    divide(field, power, f);
  }
  return matrix;
}

/// The degrees of the irreducible factors modulo a prime: all up to `limit`, and perhaps more.
/// Those of degree d divide x^(p^d) - x.
std::vector<std::size_t> factor_degrees(const IntegerPolynomial& monic, const Field& field,
                                        std::size_t limit) {
  ModularPolynomial rest;
  for (const mpz_class& coefficient : monic.coefficients()) {
    rest.push_back(mpz_fdiv_ui(coefficient.get_mpz_t(), field.modulus()));
  }
  const Matrix<Word> frobenius = frobenius_matrix(field, rest);
  ModularPolynomial power(frobenius.rows());
  power[1] = 1;
  std::vector<std::size_t> degrees;
  for (std::size_t d = 1; d <= limit && rest.size() > 1; ++d) {
    if (rest.size() - 1 < 2 * d) {
      degrees.push_back(rest.size() - 1);
      break;
    }
    modp::multiply(field, frobenius, power, power);
    ModularPolynomial common = power;
    common[1] = field.subtract(common[1], 1);
    // Further rounds find repeated factors.
    while ((common = gcd(field, std::move(common), rest)).size() > 1) {
      degrees.insert(degrees.end(), (common.size() - 1) / d, d);
      rest = divide(field, rest, common);
    }
  }
  return degrees;
}

/// A factor over Z is a product of factors modulo the prime. Drops the candidates for its degree
/// that are no sum of theirs.
void keep_sums(const std::vector<std::size_t>& degrees, std::vector<std::size_t>& candidates) {
  mpz_class sums = 1;
  for (const std::size_t degree : degrees) {
    sums |= sums << degree;
  }
  std::erase_if(candidates, [&](std::size_t d) { return mpz_tstbit(sums.get_mpz_t(), d) == 0; });
}

}  // namespace

bool is_proven_irreducible(const IntegerPolynomial& monic, int threads) {
  std::vector<std::size_t> candidates;
  for (std::ptrdiff_t d = 1; 2 * d <= monic.degree(); ++d) {
    candidates.push_back(d);
  }
  const std::size_t budget = min_budget + max_factorisations * candidates.size();
  std::size_t spent = 0;
  for (unsigned next = 2; next < 256 && spent < budget && !candidates.empty();) {
    std::vector<Field> fields;
    for (; next < 256 && std::ssize(fields) < std::max(threads, 1); ++next) {
      if (modp::is_prime(next)) {
        fields.emplace_back(next);
        // The Frobenius matrix costs about as much as p / 2 degrees.
        spent += candidates.back() + next / 2;
      }
    }
    std::vector<std::vector<std::size_t>> degrees(fields.size());
    parallel_for(threads, fields.size(), [&](std::size_t i) {
      degrees[i] = factor_degrees(monic, fields[i], candidates.back());
    });
    for (const std::vector<std::size_t>& found : degrees) {
      keep_sums(found, candidates);
    }
  }
  return candidates.empty();
}

}  // namespace residua::detail
