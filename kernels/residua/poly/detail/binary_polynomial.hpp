#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace residua::detail {

/// A polynomial over GF(2). Bit i of word w is the coefficient of x^(64 w + i).
struct BinaryPolynomial {
  static constexpr std::size_t word_bits = 64;

  /// Drops the words of zeros at the top, and sets `size`.
  void trim();

  /// The coefficients of x^first to x^(first + 63). Requires first > -64.
  std::uint64_t word_at(std::ptrdiff_t first) const {
    const auto word = [this](std::size_t index) { return index < words.size() ? words[index] : 0; };
    const auto index = static_cast<std::size_t>(first >> 6);
    const auto shift = static_cast<int>(first & 63);
    return word(index) >> shift | word(index + 1) << 1 << (63 - shift);
  }

  std::vector<std::uint64_t> words;
  /// One more than the degree.
  std::size_t size = 0;
};

/// a x^places, without the negative powers.
BinaryPolynomial shifted(const BinaryPolynomial& a, std::ptrdiff_t places);

/// sum += a b, by Karatsuba's method.
void add_product(BinaryPolynomial& sum, const BinaryPolynomial& a, const BinaryPolynomial& b);

/// Replaces a by its remainder on division by b, which must not be zero. Returns the quotient.
BinaryPolynomial divide(BinaryPolynomial& a, const BinaryPolynomial& b);

}  // namespace residua::detail
