#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <utility>

#include "residua/core/matrix.hpp"

namespace residua {

using IntegerMatrix = Matrix<mpz_class>;

namespace detail {
/// Tells a constructor that the caller has established its invariant.
struct Trusted {
  // Or else an argument {} would skip the normalisation.
  explicit Trusted() = default;
};
}  // namespace detail

/// Integer numerators over one positive denominator, with no factor common to all of them. Equal
/// matrices therefore have equal parts. A single entry need not be in lowest terms.
class RationalMatrix {
 public:
  RationalMatrix() = default;

  /// Over the denominator 1.
  RationalMatrix(IntegerMatrix integers) : numerators_(std::move(integers)) {}

  /// numerators / denominator, normalised. Throws InvalidInput if the denominator is 0.
  RationalMatrix(IntegerMatrix numerators, mpz_class denominator);

  /// Not public: for parts that the library knows to be normalised.
  RationalMatrix(IntegerMatrix numerators, mpz_class denominator, detail::Trusted /*normalised*/)
      : numerators_(std::move(numerators)), denominator_(std::move(denominator)) {}

  /// Brings fractions to their least common denominator. Throws InvalidInput if one of them has
  /// the denominator 0.
  static RationalMatrix from_entries(const Matrix<mpq_class>& entries);

  std::size_t rows() const { return numerators_.rows(); }
  std::size_t cols() const { return numerators_.cols(); }
  const IntegerMatrix& numerators() const { return numerators_; }
  const mpz_class& denominator() const { return denominator_; }

  /// Entry (i, j), which must exist, in lowest terms, at the price of one GCD.
  mpq_class entry(std::size_t i, std::size_t j) const;

  bool operator==(const RationalMatrix&) const = default;

 private:
  IntegerMatrix numerators_;
  mpz_class denominator_ = 1;
};

}  // namespace residua
