#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <cstddef>
#include <span>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/linalg/detail/submatrix.hpp"

namespace residua::detail {

/// A row of the matrix, and the unknowns in it besides the one that it is solved for.
struct Equation {
  Equation(const IntegerMatrix& a, std::size_t i, std::size_t j)
      : row(i), unknown(j), coefficients(row_of(a, i)) {
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
      if (sgn(coefficients[k]) != 0 && k != unknown) {
        others.push_back(k);
      }
    }
  }

  std::size_t row;
  std::size_t unknown;
  std::span<const mpz_class> coefficients;
  Indices others;
};

/// One column of a solution, in which the unknowns that are not yet solved are 0.
class PartialSolution {
 public:
  PartialSolution(IntegerMatrix& numerators, std::size_t col, std::span<const std::size_t> solved)
      : x_(numerators.view().transposed().row(col)) {
    for (const std::size_t k : solved) {
      if (sgn(x_[k]) != 0) {
        support_.push_back(k);
      }
    }
  }

  void multiply(const mpz_class& factor) {
    if (factor != 1) {
      for (const std::size_t k : support_) {
        x_[k] *= factor;
      }
    }
  }

  /// What the other unknowns must contribute to an equation, times the denominator.
  void residual(const Equation& equation, const mpz_class& side, const mpz_class& denominator,
                mpz_class& out) const {
    out = side * denominator;
    const Indices& terms = equation.others.size() < support_.size() ? equation.others : support_;
    for (std::size_t place = 0; place < terms.size(); ++place) {
      // The limbs of a row's entries may lie anywhere in memory.
      constexpr std::size_t ahead = 4;
      const std::size_t later = terms[std::min(place + ahead, terms.size() - 1)];
      __builtin_prefetch(equation.coefficients[later].get_mpz_t()->_mp_d);
      const std::size_t k = terms[place];
      mpz_submul(out.get_mpz_t(), equation.coefficients[k].get_mpz_t(), x_[k].get_mpz_t());
    }
  }

  /// Solves an equation whose other unknowns are known, and extends the denominator as little as
  /// that needs.
  void solve(const Equation& equation, const mpz_class& side, mpz_class& denominator) {
    if (sgn(side) == 0 && (support_.empty() || equation.others.empty())) {
      return;
    }
    residual(equation, side, denominator, sum_);
    if (sgn(sum_) == 0) {
      return;
    }
    const std::size_t unknown = equation.unknown;
    const mpz_class& pivot = equation.coefficients[unknown];
    mpz_tdiv_qr(x_[unknown].get_mpz_t(), rest_.get_mpz_t(), sum_.get_mpz_t(), pivot.get_mpz_t());
    if (sgn(rest_) != 0) {
      const mpz_class common = gcd(rest_, pivot) * sgn(pivot);
      mpz_divexact(x_[unknown].get_mpz_t(), sum_.get_mpz_t(), common.get_mpz_t());
      mpz_divexact(rest_.get_mpz_t(), pivot.get_mpz_t(), common.get_mpz_t());
      multiply(rest_);
      denominator *= rest_;
    }
    support_.push_back(unknown);
  }

 private:
  VectorView<mpz_class> x_;
  Indices support_;
  mpz_class sum_;
  mpz_class rest_;
};

}  // namespace residua::detail
