#pragma once

#include <concepts>
#include <cstdint>
#include <memory>

#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/gf2n/field_polynomial.hpp"

namespace residua::gf2n {

/// The types that hold an element.
template <class T>
concept ElementWord = std::same_as<T, std::uint8_t> || std::same_as<T, std::uint16_t> ||
                      std::same_as<T, std::uint32_t> || std::same_as<T, std::uint64_t>;

/// GF(2^n), as the polynomials over GF(2) modulo one of degree n. Bit i of an element is its
/// coefficient of x^i. The narrowest Word that holds n bits is the fastest. Operands must be
/// elements; that is not checked. Making a field builds tables, which its copies share.
template <ElementWord Word>
class BinaryField {
 public:
  using Element = Word;

  /// With the default polynomial. Throws InvalidInput unless `bits` is 1 to 64 and fits a Word.
  explicit BinaryField(int bits) : BinaryField(default_polynomial(bits)) {}

  /// Throws InvalidInput if the polynomial is reducible or its degree does not fit a Word.
  explicit BinaryField(const FieldPolynomial& polynomial)
      : polynomial_(polynomial), tables_(detail::make_tables(polynomial, sizeof(Word))) {}

  int bits() const { return polynomial_.degree; }
  const FieldPolynomial& polynomial() const { return polynomial_; }

  /// Whether `value` is an element, that is, below 2^n.
  bool contains(std::uint64_t value) const { return value <= detail::element_mask(bits()); }

  Word add(Word a, Word b) const { return a ^ b; }
  Word subtract(Word a, Word b) const { return a ^ b; }
  Word negate(Word a) const { return a; }

  Word multiply(Word a, Word b) const {
    return static_cast<Word>(detail::multiply(*tables_, a, b));
  }

  /// 1/a. Throws NoSolution if a is 0.
  Word inverse(Word a) const { return static_cast<Word>(detail::invert(*tables_, a)); }

  /// a/b. Throws NoSolution if b is 0.
  Word divide(Word a, Word b) const { return multiply(a, inverse(b)); }

  /// base^exponent, where 0^0 is 1.
  Word power(Word base, std::uint64_t exponent) const {
    return static_cast<Word>(detail::power(*tables_, base, exponent));
  }

  /// Not public: for the library's own kernels.
  const detail::Tables& tables() const { return *tables_; }

 private:
  FieldPolynomial polynomial_;
  std::shared_ptr<const detail::Tables> tables_;
};

/// Returns function(field) for the field of this polynomial in the narrowest Word that holds it.
/// Throws as the constructor of BinaryField does.
template <class Function>
auto with_field(const FieldPolynomial& polynomial, Function&& function) {
  if (polynomial.degree <= 8) {
    return function(BinaryField<std::uint8_t>(polynomial));
  }
  if (polynomial.degree <= 16) {
    return function(BinaryField<std::uint16_t>(polynomial));
  }
  if (polynomial.degree <= 32) {
    return function(BinaryField<std::uint32_t>(polynomial));
  }
  return function(BinaryField<std::uint64_t>(polynomial));
}

}  // namespace residua::gf2n
