#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

/// Kronecker's substitution: a polynomial as its value at z = 2^bits.
///
/// Values prove that g divides u. Let the coefficients of u be below z/2, and let the digits of
/// u(z) / g(z), of either sign, be those of q. If they are so short that the coefficients of g q
/// are at most z/2, then g q - u has the root z and coefficients below z, and so it is zero.
namespace residua::detail {

/// The value at 2^bits. Requires bits < 63, and coefficients below 2^(bits - 1) in magnitude.
mpz_class value_at(std::span<const std::int64_t> coefficients, int bits);

/// The same for a few coefficients of any length.
mpz_class value_at(std::span<const mpz_class> coefficients, std::size_t bits);

/// The few digits of a positive value, from -2^(bits - 1) to below 2^(bits - 1). Requires bits > 1.
std::vector<mpz_class> balanced_digits(mpz_class value, std::size_t bits);

/// Whether the values u(z) and g(z) prove that g divides u. Requires that g(z) is not 0, and that
/// the magnitudes of the coefficients of g add up to less than 2^norm_bits.
bool values_prove_division(const mpz_class& divisor, std::size_t norm_bits, mpz_class dividend,
                           std::size_t bits);

}  // namespace residua::detail
