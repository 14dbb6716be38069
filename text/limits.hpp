#pragma once

#include <cstddef>

/// What the readers refuse, so that a few bytes of input cannot ask for hours or terabytes.
/// docs/calculator.md lists the same values.
namespace residua::text {

inline constexpr std::size_t max_dimension = 1'000'000;
inline constexpr std::size_t max_entries = 100'000'000;

/// Of a file under gzip, once it is unpacked.
inline constexpr std::size_t max_unpacked_bytes = 2'000'000'000;

/// Of one number as it is written.
inline constexpr std::size_t max_digits = 10'000'000;
inline constexpr std::size_t max_exponent = 100'000;

/// Exponents beyond those of a double are counted, and their sum over a file is limited.
inline constexpr std::size_t max_free_exponent = 400;
inline constexpr std::size_t max_exponent_sum = 50'000'000;

/// The digits of a matrix's common denominator times the number of its nonzero entries.
inline constexpr std::size_t max_scaled_digits = 4'000'000'000;

inline constexpr std::size_t max_degree = 1'000'000;
inline constexpr std::size_t max_nesting = 100;

/// For multiplying out the products and powers of a short expression, in products of two words.
inline constexpr double max_expansion_work = 4e8;

}  // namespace residua::text
