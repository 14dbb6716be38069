#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>

#include "residua/core/rational_matrix.hpp"
#include "residua/modp/field.hpp"

/// The two kinds of arithmetic that the paper compares. Matrix products are the schoolbook's.
namespace residua::paper::detail {

struct Integers {
  using Element = mpz_class;

  static mpz_class add(const mpz_class& a, const mpz_class& b) { return a + b; }
  static mpz_class multiply(const mpz_class& a, const mpz_class& b) { return a * b; }
  static void change_sign(mpz_class& a) { a = -a; }
  /// Requires that k divides a.
  static mpz_class divide(const mpz_class& a, std::size_t k) { return a / k; }

  static IntegerMatrix product(MatrixView<const mpz_class> a, MatrixView<const mpz_class> b);
};

using ResidueMatrix = Matrix<std::uint32_t>;

class IntegersModulo : public modp::PrimeField<std::uint32_t> {
 public:
  /// Requires a prime.
  explicit IntegersModulo(std::uint32_t p) : PrimeField(p, modp::detail::KnownPrime{}) {}

  void change_sign(Element& a) const { a = negate(a); }
  /// Requires 0 < k < p.
  Element divide(Element a, std::size_t k) const { return multiply(a, inverse(k)); }

  ResidueMatrix image(const IntegerMatrix& a) const;
  ResidueMatrix product(const ResidueMatrix& a, const ResidueMatrix& b) const;
  /// a / divisor. Requires a divisor that is not 0.
  ResidueMatrix quotient(ResidueMatrix a, Element divisor) const;
};

}  // namespace residua::paper::detail
