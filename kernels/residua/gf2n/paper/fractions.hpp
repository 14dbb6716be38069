#pragma once

#include <cstdint>

namespace residua::gf2n::paper {

/// An element whose division is put off. The denominator is never 0.
struct Fraction {
  std::uint32_t numerator;
  std::uint32_t denominator;
};

/// The fraction representation over any field of 32-bit elements. Miyamoto, Table 3.
template <class Field>
struct Fractions {
  const Field& field;

  Fraction add(Fraction a, Fraction b) const {
    return {field.add(field.multiply(a.numerator, b.denominator),
                      field.multiply(a.denominator, b.numerator)),
            field.multiply(a.denominator, b.denominator)};
  }

  Fraction multiply(Fraction a, Fraction b) const {
    return {field.multiply(a.numerator, b.numerator), field.multiply(a.denominator, b.denominator)};
  }

  /// Requires a divisor that is not 0.
  Fraction divide(Fraction a, Fraction b) const {
    return {field.multiply(a.numerator, b.denominator), field.multiply(a.denominator, b.numerator)};
  }
};

inline void assign(std::uint32_t& element, std::uint32_t value) {
  element = value;
}
inline void assign(Fraction& element, std::uint32_t value) {
  element = {value, 1};
}

inline bool is_zero(std::uint32_t element) {
  return element == 0;
}
inline bool is_zero(Fraction element) {
  return element.numerator == 0;
}

}  // namespace residua::gf2n::paper
