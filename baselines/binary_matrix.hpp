#pragma once

#include <algorithm>
#include <cstdint>

#include "residua/core/matrix.hpp"
#include "residua/gf2n/field_polynomial.hpp"

namespace residua::baselines {

/// Elements of GF(2^n), where bit i is the coefficient of x^i.
using BinaryEntries = Matrix<std::uint64_t>;

/// A matrix over the field of an irreducible polynomial.
struct BinaryMatrix {
  gf2n::FieldPolynomial polynomial;
  BinaryEntries entries;
};

/// x^8 + x^4 + x^3 + x^2 + 1, the polynomial of most Reed-Solomon codes.
inline constexpr gf2n::FieldPolynomial reed_solomon_polynomial = {8, 0x1d};

/// The same entries in words of another width, which must hold them.
template <class To, class From>
Matrix<To> with_words(const Matrix<From>& a) {
  Matrix<To> result(a.rows(), a.cols());
  std::copy(a.begin(), a.end(), result.begin());
  return result;
}

}  // namespace residua::baselines
