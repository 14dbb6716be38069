#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "residua/poly/detail/word_polynomial.hpp"

/// Proofs that g divides u in Z[x]. Each may fail to see it if the quotient has long coefficients.
/// They require 0 < deg g <= deg u, and coefficients of g below 2^max_divisor_bits, of which the
/// leading one is positive.
namespace residua::detail {

inline constexpr int max_divisor_bits = 49;

/// The most terms of u for long_division_proves.
inline constexpr std::size_t max_word_division_terms = 400;

/// By long division in machine words, which finds any quotient whose coefficients fit a word.
bool long_division_proves(std::span<const std::int64_t> g, const WordPolynomial& u);

/// By one prime p and floating point. Division modulo p gives a q for which g q - u is a multiple
/// of p. So that is zero if it is below p, which a rounded product shows.
bool one_prime_proves(std::span<const std::int64_t> g, const WordPolynomial& u);

/// Whether one_prime_proves is likely to see a quotient of such a dividend by g.
bool suits_one_prime(std::span<const std::int64_t> g, std::size_t size, int bits);

}  // namespace residua::detail
