#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <utility>
#include <vector>

namespace residua {

/// A polynomial in one variable. Coefficients run from the constant term up, and the last is
/// never 0, so the zero polynomial has none. Fractions must be in lowest terms, as GMP requires.
template <class T>
class Polynomial {
 public:
  /// The zero polynomial.
  Polynomial() = default;

  /// Drops the zeros at the end of `coefficients`.
  explicit Polynomial(std::vector<T> coefficients) : coefficients_(std::move(coefficients)) {
    while (!coefficients_.empty() && coefficients_.back() == 0) {
      coefficients_.pop_back();
    }
  }
  Polynomial(std::initializer_list<T> coefficients) : Polynomial(std::vector<T>(coefficients)) {}

  bool is_zero() const { return coefficients_.empty(); }

  /// -1 for the zero polynomial.
  std::ptrdiff_t degree() const { return std::ssize(coefficients_) - 1; }

  const std::vector<T>& coefficients() const { return coefficients_; }

  /// The coefficient of x^power. Requires power <= degree().
  const T& operator[](std::size_t power) const { return coefficients_[power]; }

  /// Requires a polynomial that is not zero.
  const T& leading() const { return coefficients_.back(); }

  bool operator==(const Polynomial&) const = default;

 private:
  std::vector<T> coefficients_;
};

using IntegerPolynomial = Polynomial<mpz_class>;
using RationalPolynomial = Polynomial<mpq_class>;

}  // namespace residua
