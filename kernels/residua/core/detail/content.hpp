#pragma once

#include <gmpxx.h>

#include <span>

namespace residua::detail {

/// The non-negative GCD of `first` and all of `values`; 0 only if all are 0.
mpz_class content(std::span<const mpz_class> values, const mpz_class& first = 0);

/// The GCD of the positive `modulus` and the product of the numerators that are not 0. It holds
/// whatever one of them shares with the modulus, and is short for most matrices.
mpz_class shared_part(std::span<const mpz_class* const> numerators, const mpz_class& modulus);

/// The positive `value` without any prime that divides `primes`.
mpz_class without_primes_of(mpz_class value, const mpz_class& primes);

/// Divides each value by `divisor`, which must divide it and must not be one of them.
void divide_exactly(std::span<mpz_class> values, const mpz_class& divisor);

}  // namespace residua::detail
