#pragma once

#include <gmpxx.h>

#include <optional>
#include <vector>

#include "residua/core/polynomial.hpp"

namespace residua::detail {

/// The GCD of all coefficients of u and v. It divides `multiple`, if that is given.
mpz_class common_content(const IntegerPolynomial& u, const IntegerPolynomial& v,
                         const mpz_class& multiple = 0);

/// The polynomial with these coefficients, times `factor`.
IntegerPolynomial scaled(std::vector<mpz_class> coefficients, const mpz_class& factor);

/// The rational multiple of a nonzero polynomial that has this content and a positive leading
/// coefficient.
IntegerPolynomial with_content(std::vector<mpz_class> coefficients, const mpz_class& wanted);

/// gcd(u, v) if one of them is zero or a constant.
std::optional<IntegerPolynomial> trivial_gcd(const IntegerPolynomial& u,
                                             const IntegerPolynomial& v);

}  // namespace residua::detail
