#pragma once

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/modn/ring.hpp"
#include "residua/modp/field.hpp"

namespace residua::modp {

/// The monic greatest common divisor modulo a prime; that of two zero polynomials is zero.
/// Coefficients must be residues; that is not checked.
template <ResidueWord Word>
Polynomial<Word> gcd(const PrimeField<Word>& field, const Polynomial<Word>& u,
                     const Polynomial<Word>& v, const Context& context = {});

}  // namespace residua::modp

namespace residua::modn {

/// The same for a prime of any size. Coefficients may be any integers, and those of the answer lie
/// from 0 to p - 1. From 2^63 on, the time is quadratic in the degree. Throws InvalidInput if the
/// modulus is not a prime.
IntegerPolynomial gcd(const ResidueRing& ring, const IntegerPolynomial& u,
                      const IntegerPolynomial& v, const Context& context = {});

}  // namespace residua::modn
