#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

#include "residua/linalg/paper/detail/rings.hpp"

/// The start and the step of Newton-Schulz lifting.
namespace residua::paper::detail {

struct Elimination {
  /// The first independent columns.
  std::vector<std::size_t> pivots;
  /// The row operations, which are the inverse if every column is a pivot. From 0 to p - 1.
  IntegerMatrix transform;
};

/// Gauss-Jordan elimination of a square matrix modulo a prime.
Elimination eliminate(const IntegersModulo& field, const IntegerMatrix& a);

/// B(2E - AB), from 0 to modulus - 1: equation 11. It is the inverse of A if B is that modulo the
/// square root of the modulus.
IntegerMatrix newton_schulz_step(const IntegerMatrix& a, const IntegerMatrix& b,
                                 const mpz_class& modulus);

}  // namespace residua::paper::detail
