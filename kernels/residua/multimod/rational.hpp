#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

namespace residua::multimod {

/// By how many bits a fraction must be shorter than the modulus to stand out from chance.
inline constexpr std::size_t fraction_margin_bits = 40;

/// Rational reconstruction that needs no bounds: the least d > 0 for which d * value is congruent
/// to some n with |n| d about 2^fraction_margin_bits times less than the modulus, if there is one.
/// The fraction n / d is a guess that the caller must prove. Monagan, "Maximal quotient rational
/// reconstruction" (2004).
///
/// Numerators of more than `numerator_bits` are passed over. With a true bound, the guess is right
/// once the modulus is long enough. Without one, a power of a single prime may mislead for ever:
/// -6 / (p - 1) looks like a short integer modulo every power of p.
std::optional<mpz_class> guess_denominator(const mpz_class& value, const mpz_class& modulus,
                                           std::size_t numerator_bits = SIZE_MAX);

/// Guesses a common denominator, a multiple of the one given, and replaces the values by their
/// numerators. Returns false, leaving both unspecified, if one does not look like a fraction.
bool guess_fractions(std::span<mpz_class> values, const mpz_class& modulus, mpz_class& denominator,
                     std::size_t numerator_bits = SIZE_MAX);

}  // namespace residua::multimod
