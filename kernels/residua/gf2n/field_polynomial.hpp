#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace residua::gf2n {

/// The highest degree of a field over GF(2): an element fits one word.
inline constexpr int max_bits = 64;

/// The polynomial x^degree + lower_terms over GF(2), where bit i of `lower_terms` is the
/// coefficient of x^i. The leading term is left out because x^64 does not fit a word: 0x11d is
/// {8, 0x1d}.
struct FieldPolynomial {
  int degree;
  std::uint64_t lower_terms;

  bool operator==(const FieldPolynomial&) const = default;
};

/// A primitive polynomial of this degree: Miyamoto's (appendix A) from 2 to 32, and otherwise the
/// least. Throws InvalidInput unless the degree is 1 to 64.
FieldPolynomial default_polynomial(int degree);

/// Reads all coefficients, the leading one too, as the bits of a decimal, 0x, 0o or 0b number:
/// "0x11d", "285", "0x1000000000000001b". Throws InvalidInput unless it is a polynomial of this
/// degree and the degree is 1 to 64, and if a leading zero makes it one in octal too.
FieldPolynomial parse_polynomial(int degree, std::string_view text);

/// The 0x number that parse_polynomial reads. Throws as is_irreducible does.
std::string to_string(const FieldPolynomial& polynomial);

/// Whether the polynomial gives a field. Throws InvalidInput unless the degree is 1 to 64 and the
/// lower terms lie below it.
bool is_irreducible(const FieldPolynomial& polynomial);

}  // namespace residua::gf2n
