#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "residua/gf2n/field_polynomial.hpp"

/// The arithmetic behind BinaryField, which is the same for every Word.
namespace residua::gf2n::detail {

struct Tables;

/// 2^bits - 1, for 1 to 64 bits.
constexpr std::uint64_t element_mask(int bits) {
  return ~std::uint64_t{0} >> (max_bits - bits);
}

/// Throws InvalidInput unless the polynomial gives a field.
void require_irreducible(const FieldPolynomial& polynomial);

/// Throws InvalidInput unless the polynomial gives a field whose elements fit `word_bytes`.
std::shared_ptr<const Tables> make_tables(const FieldPolynomial& polynomial,
                                          std::size_t word_bytes);

std::uint64_t multiply(const Tables& tables, std::uint64_t a, std::uint64_t b);

/// Throws NoSolution if a is 0.
std::uint64_t invert(const Tables& tables, std::uint64_t a);

std::uint64_t power(const Tables& tables, std::uint64_t base, std::uint64_t exponent);

}  // namespace residua::gf2n::detail
