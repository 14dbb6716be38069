#pragma once

#include <bit>
#include <cstdint>

#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/simd/modulus.hpp"

/// Plain arithmetic in GF(2)[x], for setting a field up.
namespace residua::gf2n::detail {

/// Bit i is the coefficient of x^i.
using LongPolynomial = simd::Uint128;

inline LongPolynomial with_leading_term(const FieldPolynomial& polynomial) {
  return LongPolynomial{1} << polynomial.degree | polynomial.lower_terms;
}

/// -1 for the zero polynomial.
inline int degree(LongPolynomial a) {
  const auto high = static_cast<std::uint64_t>(a >> 64);
  return high != 0 ? 127 - std::countl_zero(high)
                   : 63 - std::countl_zero(static_cast<std::uint64_t>(a));
}

inline LongPolynomial long_product(std::uint64_t a, std::uint64_t b) {
  LongPolynomial product = 0;
  for (; b != 0; b &= b - 1) {
    product ^= LongPolynomial{a} << std::countr_zero(b);
  }
  return product;
}

/// Requires a divisor that is not 0.
inline LongPolynomial remainder(LongPolynomial a, LongPolynomial divisor) {
  const int divisor_degree = degree(divisor);
  for (int excess = degree(a) - divisor_degree; excess >= 0; excess = degree(a) - divisor_degree) {
    a ^= divisor << excess;
  }
  return a;
}

}  // namespace residua::gf2n::detail
