#pragma once

#include <gmpxx.h>

#include <ranges>

#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

/// The bytes that inputs and answers hold, without what the allocator adds.
namespace residua::bench {

inline double data_bytes(const mpz_class& value) {
  return sizeof(value) + mpz_size(value.get_mpz_t()) * sizeof(mp_limb_t);
}

inline double data_bytes(const IntegerPolynomial& f);

template <std::ranges::range Values>
double data_bytes(const Values& values) {
  double total = 0;
  for (const auto& value : values) {
    total += data_bytes(value);
  }
  return total;
}

inline double data_bytes(const IntegerPolynomial& f) {
  return data_bytes(f.coefficients());
}

inline double data_bytes(const RationalMatrix& a) {
  return data_bytes(a.numerators()) + data_bytes(a.denominator());
}

}  // namespace residua::bench
