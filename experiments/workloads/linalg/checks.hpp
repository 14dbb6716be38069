#pragma once

#include "residua/core/rational_matrix.hpp"

/// Verifiers that use nothing but GMP's products. Each matrix identity is tried, exactly, on a
/// random vector of 64-bit entries, which a false one survives with probability about 2^-64
/// (Freivalds). All also require that no factor is common to the denominator and all numerators.
namespace residua::bench {

bool verify_inverse(const IntegerMatrix& a, const RationalMatrix& x);

/// Whether a x = b.
bool verify_solution(const RationalMatrix& a, const RationalMatrix& x, const RationalMatrix& b);

/// Whether a b = c.
bool verify_rational_product(const RationalMatrix& a, const RationalMatrix& b,
                             const RationalMatrix& c);

/// The four Penrose conditions.
bool verify_pseudoinverse(const IntegerMatrix& a, const RationalMatrix& x);

}  // namespace residua::bench
